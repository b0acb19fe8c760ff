package org.ligament.reliability;

import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.correlation.PearsonsCorrelation;
import org.apache.commons.math3.stat.ranking.NaturalRanking;
import org.ligament.common.AnalysisException;
import org.ligament.common.InputException;
import org.ligament.common.Vectors;

/**
 * The sampled distribution of a function of the random variables, and which of them drive it. Get
 * one from {@link Reliability#distribution}. Samples without a finite value are counted and left
 * out.
 */
public final class ResponseDistribution {
  /** One bar of a histogram, with the share of the samples in it. */
  public record Bin(double lower, double upper, double share) {}

  /**
   * How strongly one variable drives the response.
   *
   * @param rankCorrelation Spearman's, whose sign is the direction of the effect
   * @param varianceShare of the response's ranks that the variable explains alone, whether or not
   *     its effect has one direction
   */
  public record Influence(double rankCorrelation, double varianceShare) {}

  static final int MOST_SAMPLES = 10_000_000;

  private static final int MOST_RANKED = 100_000;
  private static final int MOST_RANKED_NUMBERS = 2_000_000;
  private static final int POINTS_KEPT = 2000;
  private static final int PIECE = 64;

  private final double[] sorted;
  private final int undefined;
  private final double mean;
  private final double sd;
  private final Map<String, Influence> influences;
  private final List<double[]> points;

  ResponseDistribution(Space space, Settings settings, int samples) {
    if (samples < 10 || samples > MOST_SAMPLES) {
      throw new InputException("a distribution takes from 10 to " + MOST_SAMPLES + " samples.");
    }
    double[] values = new double[samples];
    int ranked = Math.min(samples, Math.min(MOST_RANKED, MOST_RANKED_NUMBERS / space.size()));
    double[][] inputs = new double[space.size()][ranked];
    sample(space, settings, values, inputs);
    sorted = Arrays.stream(values).filter(Double::isFinite).sorted().toArray();
    undefined = samples - sorted.length;
    if (sorted.length <= undefined) {
      throw new AnalysisException(undefined + " of " + samples + " samples have no value.");
    }
    double average = Arrays.stream(sorted).average().orElseThrow();
    mean = average;
    sd =
        Math.sqrt(
            Arrays.stream(sorted).map(v -> (v - average) * (v - average)).sum()
                / (sorted.length - 1));
    int[] usable = IntStream.range(0, ranked).filter(i -> Double.isFinite(values[i])).toArray();
    influences = influences(space.variables().names(), inputs, values, usable);
    points =
        Arrays.stream(usable).limit(POINTS_KEPT).mapToObj(i -> Vectors.row(inputs, i)).toList();
  }

  private static void sample(Space space, Settings settings, double[] values, double[][] inputs) {
    int size = values.length < 100 * Block.CAPACITY ? PIECE : Block.CAPACITY;
    new Workers<>(settings.threads(), () -> new Block(space, size))
        .run(
            (values.length + size - 1) / size,
            (block, piece) -> {
              int start = piece * size;
              int count = Math.min(size, values.length - start);
              block.draw(
                  new RandomStream(settings.seed(), RandomStream.Purpose.RESPONSE, piece), count);
              block.evaluate(count);
              System.arraycopy(block.g, 0, values, start, count);
              for (int i = 0; i < inputs.length && start < inputs[i].length; i++) {
                System.arraycopy(
                    block.x[i], 0, inputs[i], start, Math.min(count, inputs[i].length - start));
              }
              return count;
            });
  }

  private static Map<String, Influence> influences(
      List<String> names, double[][] inputs, double[] values, int[] usable) {
    double[] response = ranks(values, usable);
    Map<String, Influence> all = new LinkedHashMap<>();
    for (int i = 0; i < inputs.length; i++) {
      double[] input = ranks(inputs[i], usable);
      double correlation = new PearsonsCorrelation().correlation(input, response);
      boolean varies = Double.isFinite(correlation);
      all.put(
          names.get(i),
          varies ? new Influence(correlation, explained(input, response)) : new Influence(0, 0));
    }
    Map<String, Influence> ordered = new LinkedHashMap<>();
    all.entrySet().stream()
        .sorted(
            (a, b) -> Double.compare(b.getValue().varianceShare(), a.getValue().varianceShare()))
        .forEach(entry -> ordered.put(entry.getKey(), entry.getValue()));
    return Collections.unmodifiableMap(ordered);
  }

  private static double[] ranks(double[] values, int[] usable) {
    return new NaturalRanking().rank(Arrays.stream(usable).mapToDouble(i -> values[i]).toArray());
  }

  /** The correlation ratio over slices of the input, less what chance alone would give. */
  private static double explained(double[] input, double[] response) {
    int count = input.length;
    int slices = (int) Math.max(2, Math.cbrt(count));
    double[] sums = new double[slices];
    double[] sizes = new double[slices];
    double total = 0;
    for (int i = 0; i < count; i++) {
      int slice = (int) ((input[i] - 1) * slices / count);
      double deviation = response[i] - (count + 1) / 2.0;
      sums[slice] += deviation;
      sizes[slice]++;
      total += deviation * deviation;
    }
    double between =
        IntStream.range(0, slices)
            .mapToDouble(k -> sums[k] * sums[k] / Math.max(1, sizes[k]))
            .sum();
    return Math.max(0, 1 - (1 - between / total) * (count - 1) / (count - slices));
  }

  /** The samples that have a value. */
  public int samples() {
    return sorted.length;
  }

  /** The samples that have none. */
  public int undefined() {
    return undefined;
  }

  public double mean() {
    return mean;
  }

  /** The standard deviation. */
  public double sd() {
    return sd;
  }

  /** The value with the share {@code p} of the samples below it, interpolated between them. */
  public double quantile(double p) {
    if (!(p >= 0 && p <= 1)) {
      throw new InputException("a probability lies between 0 and 1.");
    }
    double position = p * (sorted.length - 1);
    int below = Math.min((int) position, sorted.length - 2);
    return sorted[below] + (position - below) * (sorted[below + 1] - sorted[below]);
  }

  /** The share of the samples at or below a value. */
  public double cdf(double value) {
    return (double) countUpTo(value) / sorted.length;
  }

  /** Equal bins from the 0.1 % to the 99.9 % point, or one bin where those are the same. */
  public List<Bin> histogram(int bins) {
    double low = quantile(0.001);
    double high = quantile(0.999);
    int count = high > low ? bins : 1;
    double[] edges = new double[count + 1];
    Arrays.setAll(edges, k -> k == count ? high : low + (high - low) * k / count);
    return IntStream.range(0, count)
        .mapToObj(
            k ->
                new Bin(
                    edges[k],
                    edges[k + 1],
                    cdf(edges[k + 1]) - cdf(k == 0 ? Math.nextDown(low) : edges[k])))
        .toList();
  }

  /** The variables, most influential first. */
  public Map<String, Influence> influences() {
    return influences;
  }

  /** The variables' values in the first samples that have a value, up to 2000 of them. */
  public List<double[]> points() {
    return points.stream().map(double[]::clone).toList();
  }

  private int countUpTo(double value) {
    int low = 0;
    int high = sorted.length;
    while (low < high) {
      int middle = (low + high) >>> 1;
      if (sorted[middle] <= value) {
        low = middle + 1;
      } else {
        high = middle;
      }
    }
    return low;
  }
}
