package org.ligament.curve;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.ligament.common.InputException;

/** The curves are formulas, whose peaks and crossings follow by calculus. */
class CriterionTest {
  /** Power-law hardening in engineering terms, which peaks where the strain equals n. */
  static double necking(double strain, double n) {
    return 1e7 * Math.pow(strain, n) * Math.exp(-strain);
  }

  static Curve sampled(
      int rows, double end, DoubleUnaryOperator strain, DoubleUnaryOperator force) {
    double[] time = IntStream.range(0, rows).mapToDouble(row -> end * row / (rows - 1)).toArray();
    return curve(
        Arrays.stream(time).map(strain).toArray(),
        Arrays.stream(time).map(force).toArray(),
        Arrays.stream(time).map(t -> 20 * t).toArray());
  }

  static Curve curve(double[] strain, double[] force, double... ctod) {
    Map<String, double[]> columns = new LinkedHashMap<>();
    columns.put(Curve.STRAIN, strain);
    columns.put(Curve.FORCE, force);
    if (ctod.length > 0) {
      columns.put(Curve.CTOD, ctod);
    }
    return new Curve(columns);
  }

  static double[] of(double... values) {
    return values;
  }

  static Finding.Reached reached(Finding finding) {
    assertThat(finding).isInstanceOf(Finding.Reached.class);
    return (Finding.Reached) finding;
  }

  static String reason(Finding finding) {
    assertThat(finding).isInstanceOf(Finding.NotReached.class);
    return ((Finding.NotReached) finding).reason();
  }

  @Test
  void maxLoadIsExactOnAParabola() {
    Curve curve = sampled(8, 0.07, t -> t, t -> 100 - 1e4 * Math.pow(t - 0.0432, 2));
    Finding.Reached peak = reached(Criterion.maxLoad().find(curve));
    assertThat(peak.strain()).isCloseTo(0.0432, within(1e-12));
    assertThat(peak.value(Curve.FORCE)).isCloseTo(100, within(1e-9));
    assertThat(peak.value(Curve.CTOD)).isCloseTo(0.864, within(1e-9));
    assertThat(peak.smoothed()).isFalse();
  }

  @Test
  void maxLoadMovesContinuouslyAsThePeakPassesRows() {
    double previous = Double.NaN;
    for (double n = 0.05; n < 0.09; n += 1e-4) {
      double exponent = n;
      Curve curve = sampled(25, 0.12, t -> t, t -> necking(t, exponent));
      double strain = reached(Criterion.maxLoad().find(curve)).strain();
      assertThat(strain).isCloseTo(n, withinPercentage(0.5));
      if (!Double.isNaN(previous)) {
        assertThat(strain - previous).isCloseTo(1e-4, withinPercentage(15));
      }
      previous = strain;
    }
  }

  @Test
  void theStrainMayTurnRoundAtMaxLoad() {
    DoubleUnaryOperator hump = t -> t / 0.047 * Math.exp(1 - t / 0.047);
    Curve curve = sampled(21, 0.1, t -> 0.02 * hump.applyAsDouble(t), hump);
    Finding.Reached peak = reached(Criterion.maxLoad().find(curve));
    assertThat(peak.strain()).isCloseTo(0.02, withinPercentage(0.02));
    assertThat(peak.value(Curve.CTOD)).isCloseTo(0.94, withinPercentage(1));
  }

  @Test
  void aSuddenDropLeavesThePeakOnItsRow() {
    Curve curve = curve(of(0, 1, 2, 3, 4, 5), of(0, 97, 98, 99, 100, 20));
    assertThat(reached(Criterion.maxLoad().find(curve)).values())
        .containsEntry(Curve.STRAIN, 4.0)
        .containsEntry(Curve.FORCE, 100.0);
  }

  @Test
  void aCurveThatStopsBeforeItsPeakHasNoValue() {
    Curve curve = sampled(30, 0.06, t -> t, t -> necking(t, 0.07));
    assertThat(reason(Criterion.maxLoad().find(curve))).contains("stops at strain 0.06");
    assertThat(reason(Criterion.tangency().find(curve))).contains("before the strain");
    assertThat(reason(Criterion.ctod(1.5).find(curve))).contains("only to 1.2");
    assertThat(reason(Criterion.growth(1).find(curve))).contains("no column growth_mm");
    assertThat(reason(Criterion.maxLoad().find(curve(of(0, 1, 2, 3), of(0, 5, 5, 5)))))
        .contains("stops");
  }

  @Test
  void unloadingIsNotFailure() {
    double[] strain = of(0, 0.002, 0.01, 0.02, 0.019, 0.018);
    double[] force = of(0, 400, 450, 470, 270, 70);
    assertThat(reason(Criterion.maxLoad().find(curve(strain, force, 0, .1, .4, .8, .79, .78))))
        .contains("unloading");
    assertThat(reason(Criterion.maxLoad().find(curve(strain, force)))).contains("without a CTOD");
    assertThat(reason(Criterion.tangency().find(curve(strain, force, 0, .1, .4, .8, .79, .78))))
        .contains("unloading");
  }

  @Test
  void aLoopOfUnloadingAndReloadingChangesNothing() {
    Curve plain = curve(of(0, 1, 2, 3, 4, 5), of(0, 70, 90, 100, 98, 85), 0, 1, 2, 3, 4, 5);
    Curve looped =
        curve(
            of(0, 1, 2, 1.9, 1.8, 1.9, 2, 3, 4, 5),
            of(0, 70, 90, 60, 30, 60, 89, 100, 98, 85),
            of(0, 1, 2, 1.9, 1.8, 1.9, 2, 3, 4, 5));
    for (Criterion criterion : new Criterion[] {Criterion.maxLoad(), Criterion.ctod(2.5)}) {
      assertThat(reached(criterion.find(looped)).values())
          .isEqualTo(reached(criterion.find(plain)).values());
    }
  }

  @Test
  void anUpperYieldPointIsNotMaxLoad() {
    double[] strain = of(0, 0.001, 0.002, 0.003, 0.01, 0.02, 0.04, 0.06, 0.08);
    double[] force = of(0, 250, 500, 460, 460, 460, 480, 490, 480);
    assertThat(reached(Criterion.maxLoad().find(curve(strain, force))).strain())
        .isCloseTo(0.06, within(1e-12));
    for (int rows = 5; rows <= 8; rows++) {
      Curve cut = curve(Arrays.copyOf(strain, rows), Arrays.copyOf(force, rows));
      assertThat(reason(Criterion.maxLoad().find(cut))).contains("stops");
    }
  }

  @Test
  void aCurveThatStopsOnASaggingPlateauHasNoValue() {
    Curve curve = sampled(26, 0.015, t -> t, t -> Math.min(2e5 * t, 480) / (1 + t));
    assertThat(reason(Criterion.maxLoad().find(curve))).contains("yield plateau");
  }

  @Test
  void aNegativeReactionForceIsExplained() {
    assertThat(reason(Criterion.maxLoad().find(curve(of(0, 1, 2, 3), of(0, -5, -7, -6)))))
        .contains("-1");
  }

  @Test
  void tangencyIsTheRowOfHighestStrain() {
    Curve curve =
        new Curve(
            Map.of(Curve.STRAIN, of(0, 0.01, 0.0113, 0.009), Curve.GROWTH, of(0, .5, 1.07, 3)));
    assertThat(reached(Criterion.tangency().find(curve)).values())
        .containsEntry(Curve.STRAIN, 0.0113)
        .containsEntry(Curve.GROWTH, 1.07);
  }

  @Test
  void levelsAreInterpolatedAndNeverExtrapolated() {
    Curve curve = curve(of(0.001, 0.01, 0.03), of(100, 400, 500), 0.1, 0.4, 1.2);
    assertThat(reached(Criterion.ctod(0.6).find(curve)).strain()).isCloseTo(0.015, within(1e-15));
    assertThat(reached(Criterion.strain(0.03).find(curve)).value(Curve.CTOD)).isEqualTo(1.2);
    assertThat(reason(Criterion.ctod(0.05).find(curve))).contains("already beyond");
    assertThat(reached(Criterion.localCtod().find(curve, Map.of("local_ctod_limit", 0.8))).strain())
        .isCloseTo(0.02, within(1e-15));
    assertThat(reason(Criterion.initiation().find(curve))).contains("initiation_ctod");
    assertThatThrownBy(() -> Criterion.ctod(-1)).isInstanceOf(InputException.class);
  }
}
