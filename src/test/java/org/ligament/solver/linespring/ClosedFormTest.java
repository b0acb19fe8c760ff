package org.ligament.solver.linespring;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.ligament.curve.Criterion;
import org.ligament.curve.Curve;
import org.ligament.pipe.CrackedPipe;
import org.ligament.pipe.Flaw;
import org.ligament.pipe.FlawShape;
import org.ligament.pipe.material.Material;
import org.ligament.solver.Outcome;

/** Whole runs against solutions that owe nothing to finite elements. */
class ClosedFormTest {
  private static final double E = 2e5;
  private static final double NU = 0.3;
  private static final double EXPONENT = 0.1;
  private static final Material STEEL = Material.powerLaw(E, NU, 460, EXPONENT);

  /** A flaw a micron deep leaves the pipe as good as whole. */
  @ParameterizedTest
  @ValueSource(doubles = {0, 0.4, 0.8})
  void wholePipeFollowsTheMembraneSolutionToNecking(double hoop) {
    Flaw speck = new Flaw(FlawShape.CONSTANT_DEPTH, 1e-3, 100);
    CrackedPipe pipe = CrackedPipe.of(400, 20, speck, STEEL).withHoopRatio(hoop).withMaxStrain(0.3);
    Outcome outcome = new LineSpringSolver().solve(pipe);
    double[][] exact = membrane(pipe.pressure());
    double[] peak = exact[exact.length - 1];
    for (double share : new double[] {0.01, 0.1, 0.4, 0.8}) {
      double[] row = exact[(int) (share * exact.length)];
      assertThat(PipeCase.read(outcome, Criterion.strain(row[0]), Curve.FORCE).orElseThrow())
          .isCloseTo(row[1], withinPercentage(0.3));
    }
    assertThat(PipeCase.capacity(outcome, Criterion.maxLoad()))
        .isCloseTo(peak[0], withinPercentage(3));
    assertThat(((Outcome.Solved) outcome).ending()).isEqualTo("pipe-body-necking");
  }

  /**
   * Strain and wall force of a uniform thin tube up to its greatest force, by small steps in
   * plastic strain. The hoop stress grows with the volume enclosed; the mean radial stress is −p /
   * 2.
   */
  private static double[][] membrane(double pressure) {
    List<double[]> rows = new ArrayList<>();
    double step = 1e-5;
    double axialPlastic = 0;
    double hoopPlastic = 0;
    double axial = 0;
    double hoop = 0;
    for (int count = 0; ; count++) {
      double flow = 460 * Math.pow(1 + count * step * E / 460, EXPONENT);
      double hoopStress = pressure * 190 / 20 * Math.exp(axial + 2 * hoop);
      double axialStress = hoopStress / 2 + Math.sqrt(flow * flow - 0.75 * hoopStress * hoopStress);
      axial = axialPlastic + (axialStress - NU * hoopStress) / E;
      hoop = hoopPlastic + (hoopStress - NU * axialStress) / E;
      double force = Math.PI * 380 * 20 * (axialStress * Math.exp(-axial) - pressure / 2);
      if (count > 10 && force < rows.get(count - 1)[1]) {
        return rows.toArray(double[][]::new);
      }
      rows.add(new double[] {Math.expm1(axial), force});
      axialPlastic += step * (axialStress - hoopStress / 2) / flow;
      hoopPlastic += step * (hoopStress - axialStress / 2) / flow;
    }
  }

  /** From a / t = 0.4, flaws longer than a / c = 0.2 come out up to 7 % above the equation. */
  @ParameterizedTest
  @CsvSource({"0.1, 0.05", "0.1, 0.1", "0.3, 0.1", "0.2, 0.2", "0.4, 0.2", "0.6, 0.2", "0.5, 0.3"})
  void elasticStressIntensityMatchesNewmanAndRaju(double depthRatio, double aspect) {
    assertThat(NewmanRaju.error(depthRatio, aspect)).isBetween(-0.05, 0.05);
  }
}
