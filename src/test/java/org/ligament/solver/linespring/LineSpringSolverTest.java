package org.ligament.solver.linespring;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.ligament.common.Warning;
import org.ligament.curve.Criterion;
import org.ligament.curve.Curve;
import org.ligament.pipe.CrackedPipe;
import org.ligament.pipe.material.Material;
import org.ligament.solver.InputFault;
import org.ligament.solver.Outcome;

class LineSpringSolverTest {
  private static final LineSpringSolver SOLVER = new LineSpringSolver();

  private static Outcome.Solved solved(CrackedPipe pipe) {
    Outcome outcome = SOLVER.solve(pipe);
    assertThat(outcome).isInstanceOf(Outcome.Solved.class);
    return (Outcome.Solved) outcome;
  }

  private static double capacity(CrackedPipe pipe, double meshRefinement, double stepFineness) {
    PipeModel model = new PipeModel(pipe, Mesh.of(pipe, meshRefinement), LigamentLaw.DERIVED);
    return Analysis.peak(Analysis.of(pipe, model, stepFineness).steps()).strain();
  }

  @Test
  void halvingElementsOrStepsHardlyMovesTheFailureStrain() {
    CrackedPipe pipe = PipeCase.BASE.tearing(1);
    double standard = capacity(pipe, 1, 1);
    assertThat(standard).isCloseTo(capacity(pipe, 2, 1), withinPercentage(3));
    assertThat(standard).isCloseTo(capacity(pipe, 1, 2), withinPercentage(3));
  }

  @Test
  void ctodMatchesTheSolidModels() {
    List<SolidComparison> all =
        PipeCase.REFERENCE.stream().flatMap(name -> SolidComparison.of(name).stream()).toList();
    assertThat(all).hasSize(9);
    assertThat(SolidComparison.median(all)).isLessThan(0.10);
    assertThat(SolidComparison.worst(all)).isLessThan(0.25);
  }

  @Test
  void constantsInUseFitTheAxisymmetricSolids() {
    double[] errors = RingCalibration.stored().rootMeanSquareErrors(LigamentLaw.DERIVED, 0.2);
    assertThat(errors[0]).isLessThan(0.1);
    assertThat(errors[1]).isLessThan(0.01);
  }

  /** Slopes over 0.5 % of depth follow a straight line, as a differenced limit state needs. */
  @Test
  void capacityIsSmoothInDepth() {
    List<Outcome.Solved> runs =
        IntStream.range(0, 6)
            .mapToObj(i -> solved(new PipeCase(400, 20, 4 + 0.02 * i, 175, 0.07, 0.25).tearing(1)))
            .toList();
    for (Criterion criterion : List.of(Criterion.maxLoad(), Criterion.localCtod())) {
      double[] y = runs.stream().mapToDouble(run -> PipeCase.capacity(run, criterion)).toArray();
      for (int i = 2; i + 1 < y.length; i++) {
        assertThat(y[i] - y[i - 1])
            .isNegative()
            .isCloseTo((y[i + 1] - y[i] + y[i - 1] - y[i - 2]) / 2, withinPercentage(5));
      }
    }
  }

  @Test
  void growthFollowsTheResistanceCurve() {
    Outcome.Solved run = solved(PipeCase.BASE.tearing(1));
    assertThat(run.ending()).isEqualTo("flaw");
    assertThat(run.warnings()).isEmpty();
    assertThat(PipeCase.read(run, Criterion.growth(1), Curve.CTOD).orElseThrow())
        .isCloseTo(1.45, within(0.002));
    assertThat(PipeCase.capacity(run, Criterion.initiation()))
        .isLessThan(PipeCase.capacity(run, Criterion.localCtod()));
  }

  @Test
  void localLimitThatComesAfterNeckingIsFlagged() {
    Outcome.Solved run = solved(new PipeCase(500, 25, 3, 100, 0.07, 0).tearing(1.5));
    assertThat(run.ending()).isEqualTo("pipe-body-necking");
    assertThat(run.warnings()).extracting(Warning::code).containsExactly("local-limit-after-peak");
  }

  @Test
  void pathPassesSnapBack() {
    CrackedPipe pipe = new PipeCase(400, 20, 9, 400, 0.05, 0).tearing(0.5);
    PipeModel model = new PipeModel(pipe, Mesh.of(pipe, 1), LigamentLaw.DERIVED);
    LoadPath path = new LoadPath(pipe, model, 1);
    List<Step> steps = path.steps();
    path.pressurise();
    while (steps.get(steps.size() - 1).ligament() > 0.15) {
      assertThat(path.advance()).isTrue();
    }
    double furthest = steps.stream().mapToDouble(Step::endMovement).max().orElseThrow();
    assertThat(steps.get(steps.size() - 1).endMovement()).isLessThan(0.99 * furthest);
  }

  @Test
  void runStoppedByItsStrainLimitHasNoFailureStrain() {
    Outcome.Solved run = solved(PipeCase.BASE.tearing(1).withMaxStrain(0.004));
    assertThat(run.ending()).isEqualTo("strain-limit");
    assertThat(run.curve().orElseThrow().column(Curve.STRAIN)).endsWith(0.004);
    assertThat(PipeCase.read(run, Criterion.maxLoad(), Curve.STRAIN)).isEmpty();
    assertThat(PipeCase.read(run, Criterion.localCtod(), Curve.STRAIN)).isEmpty();
  }

  @Test
  void shortDeepFlawGoesThroughTheWallBeforeTheForcePeaks() {
    Outcome.Solved run = solved(new PipeCase(900, 20, 12, 40, 0.14, 0).tearing(0.5));
    assertThat(run.ending()).isEqualTo("wall-penetration");
    assertThat(PipeCase.read(run, Criterion.maxLoad(), Curve.STRAIN)).isEmpty();
  }

  @ParameterizedTest
  @CsvSource({"0.01, 175", "4, 0.5", "17.9, 175", "4, 1100"})
  void awkwardFlawsAreSolvedWithAWarning(double depth, double length) {
    assertThat(solved(new PipeCase(400, 20, depth, length, 0.07, 0.25).tearing(1)).warnings())
        .extracting(Warning::code)
        .contains("outside-validated-range");
  }

  @Test
  void pressureBeyondThatOfAnySolidModelIsFlagged() {
    CrackedPipe pipe = PipeCase.BASE.tearing(1);
    assertThat(ValidatedRange.warnings(pipe.withHoopRatio(0.6))).isEmpty();
    assertThat(ValidatedRange.warnings(pipe.withHoopRatio(0.7)))
        .singleElement()
        .asString()
        .contains("hoop ratio");
  }

  @Test
  void flawBeyondTheMethodIsRefusedBeforeSolving() {
    Map<String, Double> inputs = new HashMap<>(PipeCase.BASE.inputs(0.1));
    inputs.put("crack_depth", 19.0);
    assertThat(SOLVER.check(inputs)).extracting(InputFault::input).containsExactly("crack_depth");
    assertThat(SOLVER.solve(inputs)).isInstanceOf(Outcome.Failed.class);
  }

  private static CrackedPipe madeOf(Material steel) {
    CrackedPipe base = new PipeCase(400, 20, 3, 100, 0.07, 0).tearing(1);
    return CrackedPipe.of(400, 20, base.flaw(), steel)
        .withResistance(base.resistance().orElseThrow());
  }

  @Test
  void tableOfAPowerLawGivesThePowerLawsCapacity() {
    Material law = Material.powerLaw(2e5, 0.3, 460, 0.07);
    double[] strains = law.tabulationStrains();
    Material table =
        Material.tabulated(
            2e5, 0.3, strains, Arrays.stream(strains).map(law::flowStress).toArray());
    assertThat(PipeCase.capacity(solved(madeOf(table)), Criterion.localCtod()))
        .isCloseTo(
            PipeCase.capacity(solved(madeOf(law)), Criterion.localCtod()), withinPercentage(0.5));
  }

  @Test
  void rambergOsgoodPipeFollowsItsCurve() {
    double stress = 470;
    double strain = stress / 2e5 + 0.002 * Math.pow(stress / 450, 20);
    Outcome run = solved(madeOf(Material.rambergOsgood(2e5, 0.3, 450, 20)));
    assertThat(PipeCase.read(run, Criterion.strain(Math.expm1(strain)), Curve.FORCE).orElseThrow())
        .isCloseTo(Math.PI * 380 * 20 * stress * Math.exp(-strain), withinPercentage(0.2));
  }

  @Test
  void coarseTableThatKeepsHardeningIsLeftAsGiven() {
    double[] strains = {0, 0.01, 0.03, 0.1, 1};
    double[] stresses = {460, 515, 555, 600, 705};
    assertThat(new Hardening(Material.tabulated(2e5, 0.3, strains, stresses)).lift()).isZero();
  }

  @Test
  void yieldPlateauIsNotTakenForMaximumLoad() {
    double[] strains = {0, 0.015, 0.03, 0.06, 0.12, 1};
    double[] stresses = {450, 450, 510, 570, 630, 850};
    Outcome.Solved run = solved(madeOf(Material.tabulated(2e5, 0.3, strains, stresses)));
    assertThat(PipeCase.capacity(run, Criterion.maxLoad())).isGreaterThan(0.02);
    assertThat(run.warnings()).extracting(Warning::code).contains("yield-plateau");
  }
}
