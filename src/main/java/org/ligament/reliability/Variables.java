package org.ligament.reliability;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.ligament.common.InputException;
import org.ligament.common.Spelling;
import org.ligament.common.Vectors;
import org.ligament.reliability.distribution.Distribution;

/**
 * The random variables of a problem, with their joint distribution. A limit state receives their
 * values in the order in which they were added.
 */
public final class Variables {
  /** One variable: its distribution, or how to find that from the variables before it. */
  private sealed interface Marginal {}

  private record Fixed(Distribution distribution) implements Marginal {}

  private record Dependent(Function<double[], Distribution> given) implements Marginal {}

  private final List<String> names;
  private final List<Marginal> marginals;
  private final Nataf nataf;

  private Variables(Builder builder) {
    names = List.copyOf(builder.names);
    marginals = List.copyOf(builder.marginals);
    nataf = new Nataf(names.size(), builder.correlations);
  }

  public static Builder builder() {
    return new Builder();
  }

  public List<String> names() {
    return names;
  }

  /** The variables' values at a point of standard normal space; NaN where one has none. */
  public double[] fromStandardNormal(double[] u) {
    double[] z = nataf.correlate(u);
    double[] x = new double[size()];
    for (int i = 0; i < x.length; i++) {
      Distribution distribution = distribution(i, x);
      x[i] = distribution == null ? Double.NaN : distribution.fromStandardNormal(z[i]);
    }
    return x;
  }

  /** The point of standard normal space at which the variables have these values. */
  public double[] toStandardNormal(double[] x) {
    double[] z = new double[size()];
    for (int i = 0; i < z.length; i++) {
      Distribution distribution = distribution(i, x);
      z[i] = distribution == null ? Double.NaN : distribution.toStandardNormal(x[i]);
    }
    return nataf.decorrelate(z);
  }

  int size() {
    return names.size();
  }

  /** Transforms a block of points, held as one column for each variable. */
  void fromStandardNormal(double[][] u, double[][] x, int count, double[] row) {
    for (int i = 0; i < x.length; i++) {
      double[] z = nataf.correlate(i, u, x[i], count);
      if (marginals.get(i) instanceof Fixed fixed) {
        fixed.distribution().fromStandardNormal(z, x[i], count);
        continue;
      }
      for (int point = 0; point < count; point++) {
        for (int earlier = 0; earlier < i; earlier++) {
          row[earlier] = x[earlier][point];
        }
        Distribution distribution = distribution(i, row);
        x[i][point] = distribution == null ? Double.NaN : distribution.fromStandardNormal(z[point]);
      }
    }
  }

  boolean isDependent(int index) {
    return marginals.get(index) instanceof Dependent;
  }

  /**
   * Each variable's share of a direction in standard normal space. Under correlation the direction
   * is first referred to the correlated normals, so that the shares do not depend on the order.
   */
  Map<String, Double> importance(double[] direction) {
    return squaredShares(nataf.gradientInCorrelated(direction));
  }

  /**
   * Each variable's share in the difference between failed points and all points: the square of its
   * mean or the change of its mean square, whichever is larger, less what is only noise. For a
   * plane these are the α².
   */
  Map<String, Double> importance(List<FailurePoint> failures) {
    double[] first = new double[size()];
    double[] second = new double[size()];
    double[] usual = new double[size()];
    double noise = 0;
    for (FailurePoint failure : failures) {
      addMoments(failure.standardNormal(), failure.weight(), first, second);
      noise += failure.weight() * failure.weight();
    }
    for (int i = 0; i < size(); i++) {
      addMoments(Vectors.axis(size(), i, 1), 1, new double[size()], usual);
    }
    double[] roots = new double[size()];
    for (int i = 0; i < size(); i++) {
      double spread = Math.abs(second[i] - usual[i]) - 3 * usual[i] * Math.sqrt(2 * noise);
      roots[i] = Math.sqrt(Math.max(first[i] * first[i], spread));
    }
    return squaredShares(roots);
  }

  private void addMoments(double[] u, double weight, double[] first, double[] second) {
    double[] y = nataf.gradientInCorrelated(u);
    for (int i = 0; i < y.length; i++) {
      first[i] += weight * y[i];
      second[i] += weight * y[i] * y[i];
    }
  }

  private Map<String, Double> squaredShares(double[] values) {
    return named(Arrays.stream(Vectors.unit(values)).map(share -> share * share).toArray());
  }

  Map<String, Double> named(double[] values) {
    Map<String, Double> map = new LinkedHashMap<>();
    for (int i = 0; i < values.length; i++) {
      map.put(names.get(i), values[i]);
    }
    return Collections.unmodifiableMap(map);
  }

  private @Nullable Distribution distribution(int index, double[] x) {
    if (marginals.get(index) instanceof Dependent dependent) {
      try {
        return dependent.given().apply(x);
      } catch (InputException outOfRange) {
        return null;
      }
    }
    return ((Fixed) marginals.get(index)).distribution();
  }

  /** Collects variables. Its methods throw an {@link InputException} on a mistake. */
  public static final class Builder {
    private final List<String> names = new ArrayList<>();
    private final List<Marginal> marginals = new ArrayList<>();
    private final List<Nataf.Pair> correlations = new ArrayList<>();

    private Builder() {}

    public Builder add(String name, Distribution distribution) {
      return append(name, new Fixed(distribution));
    }

    /**
     * Adds a variable whose distribution depends on those added before it (Rosenblatt).
     *
     * @param given receives an array that starts with the earlier variables' values. Where it finds
     *     a parameter out of range, the limit state counts as undefined.
     */
    public Builder addDependent(String name, Function<double[], Distribution> given) {
      return append(name, new Dependent(given));
    }

    /** Sets the linear (Pearson) correlation between two variables' own values (Nataf). */
    public Builder correlate(String first, String second, double correlation) {
      int i = Math.max(index(first), index(second));
      int j = Math.min(index(first), index(second));
      if (i == j) {
        throw new InputException("a correlation needs two different variables.");
      }
      if (correlations.stream().anyMatch(pair -> pair.row() == i && pair.column() == j)) {
        throw new InputException(first + " and " + second + " are already correlated.");
      }
      double ofNormals = Nataf.ofNormals(fixed(i), fixed(j), correlation);
      correlations.add(new Nataf.Pair(i, j, ofNormals));
      return this;
    }

    public Variables build() {
      if (names.isEmpty()) {
        throw new InputException("a reliability problem needs at least one random variable.");
      }
      return new Variables(this);
    }

    private Builder append(String name, Marginal marginal) {
      if (names.contains(name)) {
        throw new InputException("there is already a variable named \"" + name + "\".");
      }
      names.add(name);
      marginals.add(marginal);
      return this;
    }

    private int index(String name) {
      if (!names.contains(name)) {
        throw new InputException("unknown variable \"" + name + "\"." + Spelling.hint(name, names));
      }
      return names.indexOf(name);
    }

    private Distribution fixed(int index) {
      if (marginals.get(index) instanceof Fixed fixed) {
        return fixed.distribution();
      }
      throw new InputException(
          names.get(index) + " depends on other variables, so it cannot also be correlated.");
    }
  }
}
