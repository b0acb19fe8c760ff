package org.ligament.design;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.SingularValueDecomposition;
import org.apache.commons.math3.util.MathArrays;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** Each design's defining property. Factors run from -1 to 1, so points are in coded units. */
class DesignTest {
  private static List<Factor> coded(int count) {
    return IntStream.range(0, count).mapToObj(i -> Factor.range("x" + i, -1, 1)).toList();
  }

  private static long distinct(Design design) {
    return design.points().stream().map(Arrays::toString).distinct().count();
  }

  private static double sum(Design design, ToDoubleFunction<double[]> term) {
    return design.points().stream().mapToDouble(term).sum();
  }

  static IntStream factorCounts() {
    return IntStream.concat(IntStream.rangeClosed(1, 20), IntStream.of(32, 100));
  }

  @Test
  void fullFactorialHasEveryCombinationOnce() {
    for (int factors = 1; factors <= 10; factors++) {
      Design design = Design.fullFactorial(coded(factors));
      assertThat(distinct(design)).isEqualTo(design.size()).isEqualTo((long) Math.pow(3, factors));
    }
    List<Factor> mixed = List.of(Factor.levels("a", 5, 3), Factor.range("b", 0.1, 0.4));
    assertThat(Design.fullFactorial(mixed, 4).points())
        .startsWith(new double[] {5, 0.1}, new double[] {5, 0.2}, new double[] {5, 0.3})
        .hasSize(8);
  }

  @Test
  void refusesAHugeDesignWithoutBuildingIt() {
    assertThatThrownBy(() -> Design.fullFactorial(coded(60))).hasMessageContaining("100000 runs");
    assertThatThrownBy(() -> Design.sobol(coded(101), 8)).hasMessageContaining("100 factors");
  }

  /** The length of the shortest product of columns that is constant, if it is at most four. */
  private static int shortestWord(Design design) {
    int factors = design.factors().size();
    List<double[]> points = design.points();
    List<BitSet> columns = new ArrayList<>();
    for (int factor = 0; factor < factors; factor++) {
      BitSet column = new BitSet();
      for (int run = 0; run < points.size(); run++) {
        column.set(run, points.get(run)[factor] != points.get(0)[factor]);
      }
      assertThat(column.cardinality()).isEqualTo(points.size() / 2);
      columns.add(column);
    }
    Set<BitSet> singles = new HashSet<>(columns);
    Set<BitSet> pairs = new HashSet<>();
    int shortest = singles.size() < factors ? 2 : 5;
    for (int i = 0; i < factors; i++) {
      for (int j = 0; j < i; j++) {
        BitSet product = (BitSet) columns.get(i).clone();
        product.xor(columns.get(j));
        shortest = Math.min(shortest, singles.contains(product) ? 3 : pairs.add(product) ? 5 : 4);
      }
    }
    return shortest;
  }

  @Test
  void fractionHasTheResolutionAskedFor() {
    for (int factors = 1; factors <= 100; factors++) {
      for (int resolution = 3;
          resolution <= (factors <= 30 || factors == 100 ? 5 : 4);
          resolution++) {
        Design design = Design.fractionalFactorial(coded(factors), resolution);
        assertThat(shortestWord(design)).isGreaterThanOrEqualTo(resolution);
      }
    }
  }

  /** The standard 2^(k-p) designs: factors, runs, and the highest resolution possible. */
  @ParameterizedTest
  @CsvSource({
    "3,4,3",
    "4,8,4",
    "5,8,3",
    "5,16,5",
    "6,16,4",
    "7,8,3",
    "7,32,4",
    "8,16,4",
    "8,64,5",
    "9,32,4",
    "9,64,4",
    "11,128,5",
    "15,16,3"
  })
  void fractionsHaveTheTextbookSizes(int factors, int runs, int resolution) {
    assertThat(shortestWord(Design.fractionalFactorialIn(coded(factors), runs)))
        .isEqualTo(resolution);
    assertThat(Design.fractionalFactorial(coded(factors), resolution).size())
        .isLessThanOrEqualTo(runs);
  }

  @Test
  void fractionOfAGivenSizeRepeatsNoRun() {
    for (int factors = 2; factors <= 20; factors++) {
      for (int runs = 2 * Integer.highestOneBit(factors);
          runs <= Math.min(1 << factors, 512);
          runs *= 2) {
        Design design = Design.fractionalFactorialIn(coded(factors), runs);
        assertThat(distinct(design)).isEqualTo(runs);
        assertThat(shortestWord(design)).isGreaterThanOrEqualTo(3);
      }
    }
  }

  private static void assertFitsAQuadratic(Design design) {
    int factors = design.factors().size();
    double[][] rows =
        design.points().stream().map(DesignTest::quadraticTerms).toArray(double[][]::new);
    assertThat(new SingularValueDecomposition(new Array2DRowRealMatrix(rows)).getRank())
        .isEqualTo((factors + 1) * (factors + 2) / 2);
  }

  private static double[] quadraticTerms(double[] point) {
    double[] x = Arrays.copyOf(point, point.length + 1);
    x[point.length] = 1;
    return IntStream.range(0, x.length)
        .boxed()
        .flatMapToDouble(i -> IntStream.rangeClosed(0, i).mapToDouble(j -> x[i] * x[j]))
        .toArray();
  }

  @ParameterizedTest
  @MethodSource("factorCounts")
  void centralCompositeIsFaceCentredOrRotatableAndStaysInRange(int factors) {
    Design faces = Design.centralComposite(coded(factors), false, 1);
    Design round = Design.centralComposite(coded(factors), true, 1);
    assertThat(faces.points()).allMatch(p -> Arrays.stream(p).allMatch(x -> x == 0 || x * x == 1));
    assertThat(round.points()).allMatch(p -> Arrays.stream(p).allMatch(x -> x * x <= 1));
    for (int i = 1; i < factors; i += 1 + factors / 8) {
      int other = i;
      // Box and Hunter's condition: the pure fourth moments are three times the mixed ones.
      assertThat(sum(round, p -> Math.pow(p[other], 4)))
          .isCloseTo(3 * sum(round, p -> Math.pow(p[0] * p[other], 2)), withinPercentage(1e-9));
    }
    if (factors <= 10) {
      assertFitsAQuadratic(faces);
      assertFitsAQuadratic(round);
    }
  }

  @Test
  void boxBehnkenIsBalancedAndAvoidsCorners() {
    Map<Integer, Integer> publishedEdgeRuns = Map.of(3, 12, 4, 24, 5, 40, 6, 48, 7, 56);
    for (int factors : factorCounts().filter(n -> n >= 3).toArray()) {
      Design design = Design.boxBehnken(coded(factors), 1);
      assertThat(design.size() - 1)
          .isEqualTo(publishedEdgeRuns.getOrDefault(factors, 2 * factors * (factors - 1)));
      assertThat(design.points()).allMatch(p -> Arrays.stream(p).anyMatch(x -> x == 0));
      assertThat(sum(design, p -> p[p.length - 1] * (1 + p[0]))).isZero();
      assertThat(sum(design, p -> p[p.length - 1] * p[p.length - 1]))
          .isEqualTo(sum(design, p -> p[0] * p[0]));
      if (factors <= 10) {
        assertFitsAQuadratic(design);
      }
    }
  }

  @ParameterizedTest
  @MethodSource("factorCounts")
  void oneFactorAtATimeMovesOneFactorInEachRun(int factors) {
    Design design = Design.oneFactorAtATime(coded(factors), 5);
    assertThat(distinct(design)).isEqualTo(1 + 4L * factors);
    assertThat(design.points()).allMatch(p -> Arrays.stream(p).filter(x -> x != 0).count() <= 1);
  }

  private static void assertOneRunInEachSlice(Design design) {
    List<double[]> points = design.points();
    for (int i = 0; i < design.factors().size(); i++) {
      int factor = i;
      assertThat(
              points.stream()
                  .mapToInt(p -> (int) ((p[factor] + 1) / 2 * points.size()))
                  .distinct()
                  .count())
          .isEqualTo(points.size());
    }
  }

  private static double closestPair(List<double[]> points) {
    double closest = Double.POSITIVE_INFINITY;
    for (int i = 0; i < points.size(); i++) {
      for (int j = 0; j < i; j++) {
        closest = Math.min(closest, MathArrays.distance(points.get(i), points.get(j)));
      }
    }
    return closest;
  }

  @ParameterizedTest
  @CsvSource({"1,1", "1,7", "2,2", "2,10", "3,25", "4,81", "10,40", "30,12"})
  void latinHypercubeIsStratifiedAndRepeatable(int factors, int runs) {
    Design design = Design.latinHypercube(coded(factors), runs, 3);
    assertOneRunInEachSlice(design);
    assertThat(Design.latinHypercube(coded(factors), runs, 3).points())
        .containsExactlyElementsOf(design.points());
  }

  @Test
  void latinHypercubeIsWiderSpreadThanTheBestOfManyRandomOnes() {
    Random random = new Random(1);
    List<double[]> points = Design.latinHypercube(coded(4), 30, 1).points();
    double maximin = closestPair(points);
    for (int trial = 0; trial < 500; trial++) {
      for (int factor = 0; factor < 4; factor++) {
        int column = factor;
        List<Double> values = new ArrayList<>(points.stream().map(p -> p[column]).toList());
        Collections.shuffle(values, random);
        IntStream.range(0, 30).forEach(run -> points.get(run)[column] = values.get(run));
      }
      assertThat(closestPair(points)).isLessThan(maximin);
    }
  }

  @ParameterizedTest
  @MethodSource("factorCounts")
  void sobolIsStratifiedAtEveryPowerOfTwoAndExtends(int factors) {
    for (int runs = 1; runs <= 128; runs *= 2) {
      assertOneRunInEachSlice(Design.sobol(coded(factors), runs));
    }
    assertThat(Design.sobol(coded(factors), 20).points().subList(0, 11))
        .containsExactlyElementsOf(Design.sobol(coded(factors), 11).points());
  }

  @Test
  void theMiddleLevelIsTheCentre() {
    List<Factor> factors =
        List.of(Factor.levels("a", 50, 100, 250), Factor.range("b", 0, 1).withCentre(0.2));
    assertThat(Design.oneFactorAtATime(factors, 2).points().get(0)).containsExactly(100, 0.2);
  }
}
