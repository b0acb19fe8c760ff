package org.ligament.reliability;

import java.util.Arrays;
import java.util.List;
import org.apache.commons.statistics.distribution.PoissonDistribution;
import org.ligament.common.InputException;
import org.ligament.common.Numbers;
import org.ligament.common.Spelling;
import org.ligament.reliability.distribution.StandardNormal;

/**
 * Many like members in series, such as the flaws of a pipeline. Each has its own independent values
 * of the variables, except for those that all share.
 *
 * <p>Given the shared values, let one member fail with probability p, and let T be the number of
 * members tried up to and including the next one that fails. With M members in all, E[min(T, M)] =
 * P(any fails) / p. So the system's pf is that of one member with each failed sample weighted by
 * min(T, M), and every sampling method applies, with its usual error.
 */
final class Members {
  private static final double MOST_WITH_SHARED = 1e6;

  private final double count;
  private final boolean poisson;
  private final int[] shared;

  /** Element t is E[min(t, M)], as far as it still grows. */
  private final double[] expectedTried;

  Members(Variables variables, double count, boolean poisson, List<String> sharedNames) {
    if (!(count > 0 && Double.isFinite(count)) || (!poisson && count != Math.rint(count))) {
      throw new InputException(
          (poisson ? "the expected number must be" : "the count must be a whole number")
              + " above 0, not "
              + Numbers.rounded(count, 6)
              + ".");
    }
    this.count = count;
    this.poisson = poisson;
    List<String> names = variables.names();
    for (String name : sharedNames) {
      if (!names.contains(name)) {
        throw new InputException("unknown variable \"" + name + "\"." + Spelling.hint(name, names));
      }
    }
    shared = sharedNames.stream().mapToInt(names::indexOf).sorted().distinct().toArray();
    requireSelfContained(variables);
    if (shared.length > 0 && count > MOST_WITH_SHARED) {
      throw new InputException("at most 1000000 members can share variables.");
    }
    expectedTried = shared.length == 0 ? new double[0] : expectedTried();
  }

  /** A shared variable must keep its value when the other coordinates of u change. */
  private void requireSelfContained(Variables variables) {
    double[] u = new RandomStream(0, RandomStream.Purpose.PROBES, 0).normals(variables.size());
    double[] onlyShared = new double[u.length];
    Arrays.stream(shared).forEach(i -> onlyShared[i] = u[i]);
    double[] x = variables.fromStandardNormal(u);
    double[] other = variables.fromStandardNormal(onlyShared);
    for (int i : shared) {
      if (Double.compare(x[i], other[i]) != 0) {
        throw new InputException(
            variables.names().get(i)
                + " is shared, but depends on or is correlated with an earlier variable that is"
                + " not. List the shared variables first.");
      }
    }
  }

  private double[] expectedTried() {
    int most = (int) (poisson ? count + 7 * Math.sqrt(count) + 10 : count);
    PoissonDistribution number = PoissonDistribution.of(count);
    double[] expected = new double[most + 1];
    for (int t = 1; t <= most; t++) {
      boolean certain = !poisson || t < count - 9 * Math.sqrt(count);
      expected[t] = expected[t - 1] + (certain ? 1 : number.survivalProbability(t - 1));
    }
    return expected;
  }

  /** The number of members, or its mean. */
  double count() {
    return count;
  }

  boolean shareVariables() {
    return shared.length > 0;
  }

  /** The factor on the weight of a failed sample u. */
  double multiplier(double[] u, Block others, RandomStream random) {
    int most = expectedTried.length - 1;
    int tried = 1;
    for (int batch = 16; tried < most; batch = Math.min(2 * batch, others.g.length)) {
      int size = Math.min(batch, most - tried);
      others.draw(random, size);
      for (int i : shared) {
        Arrays.fill(others.u[i], 0, size, u[i]);
      }
      others.evaluate(size);
      for (int other = 0; other < size; other++, tried++) {
        if (Space.hits(others.g[other])) {
          return expectedTried[tried];
        }
      }
    }
    return expectedTried[most];
  }

  /** Turns the draft for one member into that for members which share nothing. */
  void combineIndependent(Draft draft) {
    double one = draft.pf;
    double logSurvival = logSurvival(one);
    draft.pf = anyFails(one);
    draft.beta = draft.pf < 0.5 ? -StandardNormal.quantile(draft.pf) : quantileOfLog(logSurvival);
    draft.cov *= one * count * Math.exp(logSurvival) / (poisson ? 1 : 1 - one) / draft.pf;
    draft.interval = draft.interval == null ? null : anyFails(draft.interval);
    draft.mapApproximations(this::anyFails);
  }

  /** Φ⁻¹(exp(log)). Where that underflows, it solves Φ(−x) = φ(x) / x, which is off by 1 / x². */
  private static double quantileOfLog(double log) {
    if (log > -700) {
      return StandardNormal.quantile(Math.exp(log));
    }
    double square = -2 * log;
    for (int step = 0; step < 3 && Double.isFinite(square); step++) {
      square = -2 * log - Math.log(2 * Math.PI * square);
    }
    return -Math.sqrt(square);
  }

  /** Bounds for the system from those for one member, where the members share nothing. */
  Interval anyFails(Interval one) {
    return new Interval(anyFails(one.lower()), anyFails(one.upper()));
  }

  private double anyFails(double one) {
    return -Math.expm1(logSurvival(one));
  }

  private double logSurvival(double one) {
    return count * (poisson ? -one : Math.log1p(-one));
  }
}
