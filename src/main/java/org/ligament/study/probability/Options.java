package org.ligament.study.probability;

import java.util.List;
import java.util.Optional;
import org.ligament.reliability.Method;
import org.ligament.reliability.Reliability;
import org.ligament.study.toml.Section;

/** The keys of {@code [reliability]} that say how to solve, with defaults that suit the cost. */
record Options(
    List<Method> methods,
    long seed,
    Optional<Long> samples,
    Optional<Double> targetCov,
    Optional<Long> maxEvaluations,
    Optional<Long> maxIterations,
    Optional<Double> differenceStep,
    Optional<Long> outputSamples,
    Optional<Double> targetPf,
    boolean undefinedFails) {
  private static final long MOST_SAMPLES = 1_000_000_000_000L;
  private static final long MOST_OUTPUT_SAMPLES = 10_000_000;

  private static final long MODEL_BUDGET = 1_000_000;
  private static final long LEAST_MODEL_BUDGET = 100_000;
  private static final long SOLVER_BUDGET = 1000;
  private static final double SOLVER_COV = 0.1;
  private static final double SOLVER_STEP = 0.1;

  static Options read(Section table) {
    List<Method> methods =
        table.choices("methods", Method.labels()).orElse(List.of("auto")).stream()
            .distinct()
            .map(Method::of)
            .toList();
    if (methods.isEmpty()) {
      table.problem("methods", "name at least one of " + String.join(", ", Method.labels()) + ".");
    }
    return new Options(
        methods,
        table.integer("seed", Long.MIN_VALUE, Long.MAX_VALUE).orElse(1L),
        table.integer("samples", 2, MOST_SAMPLES),
        table.number("target_cov", v -> v > 0 && v <= 0.5, "a fraction above 0 and at most 0.5"),
        table.integer("max_evaluations", 10, MOST_SAMPLES),
        table.integer("max_iterations", 1, 10_000),
        table.number("difference_step", v -> v >= 1e-10 && v <= 1, "from 1e-10 to 1"),
        table.integer("output_samples", 10, MOST_OUTPUT_SAMPLES),
        table.number("target_pf", v -> v > 0 && v < 1, "a probability between 0 and 1"),
        table.choice("undefined", List.of("report", "failure")).orElse("").equals("failure"));
  }

  Reliability applyTo(Reliability problem, Cost cost) {
    Reliability suited =
        switch (cost) {
          case FORMULA -> problem;
          // Whoever asks for few samples does not expect a long search before them.
          case MODEL ->
              problem.withMaxEvaluations(
                  Math.max(
                      LEAST_MODEL_BUDGET,
                      Math.min(MODEL_BUDGET, 20 * samples.orElse(MODEL_BUDGET))));
          case SOLVER ->
              problem
                  .withMaxEvaluations(SOLVER_BUDGET)
                  .withTargetCov(SOLVER_COV)
                  .withDifferenceStep(SOLVER_STEP);
        };
    suited = targetCov.map(suited::withTargetCov).orElse(suited);
    suited = maxEvaluations.map(suited::withMaxEvaluations).orElse(suited);
    suited = maxIterations.map(Long::intValue).map(suited::withMaxIterations).orElse(suited);
    return differenceStep.map(suited::withDifferenceStep).orElse(suited).withSeed(seed);
  }

  int samplesOfOutputs(Cost cost) {
    long usual = cost == Cost.SOLVER ? 200 : 100_000;
    long wanted = outputSamples.or(() -> samples).orElse(usual);
    return (int) Math.max(10, Math.min(wanted, MOST_OUTPUT_SAMPLES));
  }
}
