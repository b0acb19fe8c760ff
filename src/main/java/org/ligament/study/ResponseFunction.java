package org.ligament.study;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.ligament.common.Warning;
import org.ligament.expression.Function;
import org.ligament.solver.BuiltInSolver;
import org.ligament.solver.Outcome;
import org.ligament.study.experiment.Experiment;
import org.ligament.study.experiment.Reading;
import org.ligament.study.experiment.Response;
import org.ligament.study.runs.Campaign;

/** A response as a function of the factors, which runs the solver itself. */
final class ResponseFunction implements Function {
  private final Experiment experiment;
  private final Response response;
  private final Campaign campaign;

  /** A point with no value is asked for again at once, for its bound. */
  private volatile @Nullable Answer latest;

  private static final class Answer {
    final double[] point;
    final Reading reading;

    Answer(double[] point, Reading reading) {
      this.point = point;
      this.reading = reading;
    }
  }

  ResponseFunction(Experiment experiment, Response response, Campaign campaign) {
    this.experiment = experiment;
    this.response = response;
    this.campaign = campaign;
  }

  @Override
  public List<String> parameters() {
    return experiment.factorNames();
  }

  @Override
  public boolean isExpensive() {
    return closedForm().isEmpty();
  }

  @Override
  public double apply(double[] arguments) {
    return read(arguments) instanceof Reading.Value value ? value.value() : Double.NaN;
  }

  @Override
  public double lowerBound(double[] arguments) {
    return read(arguments) instanceof Reading.Missing missing
        ? missing.atLeast().orElse(Double.NaN)
        : Double.NaN;
  }

  @Override
  public Optional<String> outsideValidity(double[] arguments) {
    Map<String, Double> inputs = experiment.inputsAt(arguments);
    if (!experiment.faults(inputs).isEmpty()) {
      return Optional.of(experiment.faults(inputs).get(0).message());
    }
    List<Warning> warnings =
        closedForm()
            .map(
                solver ->
                    solver.solve(inputs) instanceof Outcome.Solved run
                        ? run.warnings()
                        : List.<Warning>of())
            .orElseGet(() -> campaign.evaluate(experiment, arguments).warnings());
    return warnings.stream().map(Warning::message).findFirst();
  }

  private Optional<BuiltInSolver> closedForm() {
    return experiment.solver() instanceof BuiltInSolver solver && solver.isClosedForm()
        ? Optional.of(solver)
        : Optional.empty();
  }

  private Reading read(double[] point) {
    Answer last = latest;
    if (last == null || !Arrays.equals(last.point, point)) {
      last = new Answer(point.clone(), solve(point));
      latest = last;
    }
    return last.reading;
  }

  private Reading solve(double[] point) {
    Optional<BuiltInSolver> solver = closedForm();
    if (solver.isEmpty()) {
      return Objects.requireNonNull(
          campaign.evaluate(experiment, point).readings().get(response.name()));
    }
    Map<String, Double> inputs = experiment.inputsAt(point);
    return solver.get().solve(inputs) instanceof Outcome.Solved run
        ? response.rule().read(run, inputs)
        : new Reading.Missing("the run failed");
  }
}
