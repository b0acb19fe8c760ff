package org.ligament.solver.strain;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.ligament.common.Warning;
import org.ligament.curve.Criterion;
import org.ligament.curve.Curve;
import org.ligament.curve.Finding;
import org.ligament.solver.Outcome;

class StrainEquationSolverTest {
  private static final StrainEquationSolver SOLVER = new StrainEquationSolver();

  private static Map<String, Double> pipe(double depth, double length, double hoop) {
    Map<String, Double> inputs = new HashMap<>();
    inputs.putAll(Map.of("diameter", 400.0, "thickness", 20.0, "yield_to_tensile", 0.9));
    inputs.putAll(Map.of("yield_stress", 480.0, "j_r_b1", 852.0, "j_r_b2", 0.52));
    inputs.putAll(Map.of("crack_depth", depth, "crack_length", length, "hoop_ratio", hoop));
    return inputs;
  }

  private static Finding find(Criterion criterion, Map<String, Double> inputs) {
    Outcome.Solved run = (Outcome.Solved) SOLVER.solve(inputs);
    return criterion.find(run.curve().orElseThrow(), run.values());
  }

  /** Computed separately, with NumPy and SciPy, from the equations as Paper 1 prints them. */
  @ParameterizedTest
  @CsvSource({
    "400, 20, 4, 175, 0.90, 0,    0.0112949, 1.072",
    "400, 20, 4, 175, 0.90, 0.25, 0.0064286, 1.801",
    "400, 20, 4, 175, 0.90, 0.5,  0.0055320, 2.103",
    "600, 15, 3, 100, 0.85, 0,    0.0187673, 0.949"
  })
  void findsTheCriticalStrain(
      double diameter,
      double wall,
      double depth,
      double length,
      double ratio,
      double hoop,
      double strain,
      double growth) {
    Map<String, Double> inputs = pipe(depth, length, hoop);
    inputs.putAll(Map.of("diameter", diameter, "thickness", wall, "yield_to_tensile", ratio));
    Finding.Reached point = (Finding.Reached) find(Criterion.tangency(), inputs);
    assertThat(point.strain()).isCloseTo(strain, withinPercentage(0.002));
    assertThat(point.value(Curve.GROWTH)).isCloseTo(growth, withinPercentage(0.1));
  }

  /** By hand: m = 1.494, δ₁ = 852 / (480 m) = 1.18809, and (0.48 + δ₁ − 0.61) 0.929 = 0.98296. */
  @Test
  void theLocalCriterionStopsAtOestbysCtod() {
    Finding.Reached point = (Finding.Reached) find(Criterion.localCtod(), pipe(4, 175, 0));
    assertThat(point.value(Curve.CTOD)).isCloseTo(0.98296, withinPercentage(0.002));
    assertThat(point.strain()).isBetween(0.010, 0.0112949);
  }

  @Test
  void pressureHasNoMoreEffectBeyondHalfOfYield() {
    assertThat(((Finding.Reached) find(Criterion.tangency(), pipe(4, 175, 0.6))).strain())
        .isEqualTo(((Finding.Reached) find(Criterion.tangency(), pipe(4, 175, 0.8))).strain())
        .isCloseTo(0.0055320, withinPercentage(1));
  }

  @Test
  void aFlawWithNoDrivingForceHasNoCapacityAndALongOneFails() {
    assertThat(find(Criterion.tangency(), pipe(0.5, 100, 0)))
        .isInstanceOf(Finding.NotReached.class);
    assertThat(SOLVER.solve(pipe(2.257, 457, 0))).isInstanceOf(Outcome.Failed.class);
  }

  @Test
  void aVeryShortFlawHasNoTangency() {
    assertThat(find(Criterion.tangency(), pipe(2, 5, 0))).isInstanceOf(Finding.NotReached.class);
  }

  @ParameterizedTest
  @ValueSource(doubles = {14, 40})
  void aDeepShortFlawIsNotTakenToOutlastALongerOne(double length) {
    double longer = ((Finding.Reached) find(Criterion.tangency(), pipe(7, 50, 0.5))).strain();
    Finding.NotReached none = (Finding.NotReached) find(Criterion.tangency(), pipe(7, length, 0.5));
    assertThat(none.strainSurvived().orElseThrow()).isPositive().isLessThanOrEqualTo(longer);
  }

  @Test
  void warnsWhereALongerFlawWouldBeSafer() {
    Map<String, Double> inputs = pipe(2.5, 300, 0);
    inputs.put("thickness", 15.0);
    assertThat(((Outcome.Solved) SOLVER.solve(inputs)).warnings())
        .extracting(Warning::code)
        .containsExactly("capacity-rises-with-length");
  }

  @Test
  void warnsOutsideTheWindow() {
    assertThat(((Outcome.Solved) SOLVER.solve(pipe(7, 300, 0))).warnings()).isEmpty();
    assertThat(((Outcome.Solved) SOLVER.solve(pipe(7.1, 310, 0))).warnings())
        .extracting(Warning::code)
        .containsExactly("outside-validity-window", "outside-validity-window");
  }

  @Property(seed = "2", tries = 1000)
  void noFlawGivesANegativeOrInfiniteStrain(
      @ForAll @DoubleRange(min = 0.01, max = 19.99) double depth,
      @ForAll @DoubleRange(min = 0.1, max = 1200) double length,
      @ForAll @DoubleRange(min = 0, max = 1) double hoop,
      @ForAll @DoubleRange(min = 0.6, max = 0.99) double ratio) {
    Map<String, Double> inputs = pipe(depth, length, hoop);
    inputs.put("yield_to_tensile", ratio);
    if (SOLVER.solve(inputs) instanceof Outcome.Solved run) {
      double[] strains = run.curve().orElseThrow().column(Curve.STRAIN);
      assertThat(Arrays.stream(strains).skip(1).min().orElseThrow()).isPositive();
      assertThat(find(Criterion.tangency(), inputs) instanceof Finding.Reached)
          .isEqualTo(run.ending().equals("flaw"));
    }
  }
}
