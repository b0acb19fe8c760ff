package org.ligament.reliability;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalLong;
import org.ligament.expression.Expression;
import org.ligament.expression.Formula;
import org.ligament.expression.Scope;
import org.ligament.reliability.distribution.Distribution;

/** A reliability problem whose probability of failure is known from elsewhere. */
public record KnownProblem(String name, Variables variables, LimitState limitState, double pf) {
  /** The problems of a file in the form of {@code reliability-problems.json}. */
  public static List<KnownProblem> read(Path file) throws IOException {
    List<KnownProblem> problems = new ArrayList<>();
    for (JsonNode node : new ObjectMapper().readTree(file.toFile())) {
      Variables.Builder builder = Variables.builder();
      node.get("variables").properties().forEach(v -> builder.add(v.getKey(), of(v.getValue())));
      Variables variables = builder.build();
      Formula formula =
          Expression.parse(node.get("limit_state").asText())
              .compile(variables.names(), Scope.EMPTY);
      LimitState state =
          new LimitState() {
            @Override
            public double at(double[] x) {
              return formula.applyAsDouble(x);
            }

            @Override
            public void at(double[][] columns, int count, double[] values) {
              formula.applyToBlock(columns, count, values);
            }
          };
      problems.add(
          new KnownProblem(node.get("name").asText(), variables, state, node.get("pf").asDouble()));
    }
    return problems;
  }

  private static Distribution of(JsonNode node) {
    double mean = node.path("mean").asDouble();
    double sd = node.path("sd").asDouble();
    return switch (node.get("distribution").asText()) {
      case "normal" -> Distribution.normal(mean, sd);
      case "lognormal" -> Distribution.lognormal(mean, sd);
      case "exponential" -> Distribution.exponential(node.get("rate").asDouble(), 0);
      case "uniform" ->
          Distribution.uniform(node.get("lower").asDouble(), node.get("upper").asDouble());
      default -> throw new IllegalArgumentException(node.toString());
    };
  }

  /** Independent variables u1, u2 and so on, all with one distribution. */
  public static Variables alike(int count, Distribution distribution) {
    Variables.Builder builder = Variables.builder();
    for (int i = 1; i <= count; i++) {
      builder.add("u" + i, distribution);
    }
    return builder.build();
  }

  public static Variables standard(int count) {
    return alike(count, Distribution.normal(0, 1));
  }

  public Reliability reliability() {
    return Reliability.of(variables, limitState);
  }

  /** The evaluations of one search from the origin, which is all that most FORM programs do. */
  public OptionalLong firstSearchEvaluations() {
    Space space = new Space(variables, limitState);
    Settings settings = new Settings(1, 0, 0.01, Long.MAX_VALUE, 100, 1e-6, 1);
    boolean found =
        new LocalSearch(space, List.of(limitState), settings, new double[variables.size()])
            .run(u -> false)
            .isPresent();
    return found ? OptionalLong.of(space.evaluations()) : OptionalLong.empty();
  }

  /** The error of an estimate, relative to the rarer of failure and survival. */
  public double error(Estimate estimate) {
    return (estimate.pf() - pf) / Math.min(pf, 1 - pf);
  }

  @Override
  public String toString() {
    return name;
  }
}
