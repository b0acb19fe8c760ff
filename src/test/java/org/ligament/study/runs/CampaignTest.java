package org.ligament.study.runs;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.ligament.curve.Curve;
import org.ligament.design.Design;
import org.ligament.design.Factor;
import org.ligament.expression.Expression;
import org.ligament.expression.Scope;
import org.ligament.solver.BuiltInSolver;
import org.ligament.solver.InputFault;
import org.ligament.solver.Outcome;
import org.ligament.solver.Parameter;
import org.ligament.study.experiment.Experiment;
import org.ligament.study.experiment.Reading;
import org.ligament.study.experiment.Response;
import org.ligament.study.toml.StudyFile;

class CampaignTest {
  @TempDir Path folder;
  private final AtomicInteger solves = new AtomicInteger();
  private final StringWriter screen = new StringWriter();

  /** Gives y = x², refuses a negative x, and has a fault of its own at 13. */
  private final class Square implements BuiltInSolver {
    @Override
    public Outcome solve(Map<String, Double> inputs) {
      solves.incrementAndGet();
      double x = inputs.get("x");
      if (x == 13) {
        throw new ArithmeticException("unlucky");
      }
      Curve curve = new Curve(Map.of("a, \"b\"", new double[] {x / 3, 1e-300, -2.5e17}));
      return new Outcome.Solved(Optional.of(curve), Map.of("y", x * x), "end", List.of());
    }

    @Override
    public List<Parameter> parameters() {
      return List.of(Parameter.required("x", ""));
    }

    @Override
    public List<InputFault> check(Map<String, Double> inputs) {
      return inputs.get("x") < 0 ? List.of(new InputFault("x", "x is negative.")) : List.of();
    }

    @Override
    public Set<String> criteria() {
      return Set.of();
    }

    @Override
    public Map<String, String> outputs() {
      return Map.of("y", "");
    }

    @Override
    public String fingerprint() {
      return "square";
    }
  }

  private Experiment experiment(double... design) {
    return new Experiment(
        "table",
        Design.of(List.of(Factor.range("x", 0, 20)), points(design)),
        "square",
        new Square(),
        Map.of("x", Expression.parse("x + shift")),
        Scope.of(Map.of("shift", 0.0)),
        List.of(
            new Response(
                "y",
                "",
                false,
                "",
                (run, in) -> new Reading.Value(run.values().get("y"), Optional.empty()))));
  }

  private static List<double[]> points(double... values) {
    return Arrays.stream(values).mapToObj(x -> new double[] {x}).toList();
  }

  private Campaign open(Experiment experiment, boolean terminal) {
    Path study = folder.resolve("study.toml");
    Execution execution =
        Execution.read(new StudyFile(study, "", List.of()).root(), study, List.of());
    return new Campaign(
        experiment, execution.withJobs(4), folder, new Progress(new PrintWriter(screen), terminal));
  }

  @Test
  void addedPointsFollowTheDesignAndAreReusedByTheNextCommand() throws IOException {
    for (int command = 0; command < 2; command++) {
      Campaign campaign = open(experiment(1, 2, 2), false);
      assertThat(campaign.solve(points(5, 1, 5, -1)))
          .extracting(Run::number)
          .containsExactly(4, 1, 4, 5);
      assertThat(campaign.finish().reused()).isEqualTo(4 * command);
    }
    assertThat(solves).hasValue(4);
    assertThat(Files.readString(folder.resolve("runs.csv")))
        .endsWith("1,1,1,ok\n2,2,4,ok\n3,2,4,ok\n4,5,25,ok\n5,-1,,failed: x is negative.\n");
    assertThat(screen.toString()).isEmpty();
  }

  @Test
  void aStoredCurveReadsBackExactly() {
    Curve curve = open(experiment(1), false).solveDesign().get(0).curve().orElseThrow();
    assertThat(curve.column("a, \"b\"")).containsExactly(1.0 / 3, 1e-300, -2.5e17);
  }

  @Test
  void aFaultInTheSolverCostsOneRun() {
    assertThat(open(experiment(13, 2), false).solveDesign())
        .extracting(Run::status)
        .containsExactly(
            "failed: the solver met an internal error: java.lang.ArithmeticException: unlucky",
            "ok");
  }

  @Test
  void threadsThatAskForTheSamePointsSolveEachOnce() throws IOException {
    Experiment experiment = experiment(1, 2);
    Campaign campaign = open(experiment, false);
    campaign.solveDesign();
    new Workers(8)
        .forEach(
            IntStream.range(0, 200).map(i -> i / 4 % 10).boxed().toList(),
            x ->
                assertThat(campaign.evaluate(experiment, new double[] {x}).value("y"))
                    .hasValue(x * x));
    Experiment shifted = experiment.withConstants(Map.of("shift", 0.5));
    assertThat(campaign.evaluate(shifted, new double[] {1}).value("y")).hasValue(2.25);
    assertThat(campaign.solve(points(9)).get(0).curve()).isPresent();
    assertThat(campaign.finish().total()).isEqualTo(11);
    assertThat(solves).hasValue(11);
    assertThat(Files.readString(folder.resolve(RunTables.LIMIT_STATE_RUNS)))
        .startsWith("folder,x,shift,y,status\n")
        .contains(",1,0.5,2.25,ok");
  }

  @Test
  void aTerminalShowsABarWithTheTimeRemaining() {
    open(experiment(1, 2, 13), true).solveDesign();
    assertThat(screen.toString())
        .containsPattern("Solving 100% \\[=+] 3/3 \\(\\d:\\d\\d:\\d\\d / 0:00:00\\) 1 failed");
  }

  @Test
  void aLockedFolderIsRefusedUntilItIsFreed() {
    FolderLock first = FolderLock.acquire(folder);
    assertThatThrownBy(() -> FolderLock.acquire(folder.resolve(".")))
        .hasMessageContaining("in use");
    first.close();
    FolderLock.acquire(folder).close();
  }
}
