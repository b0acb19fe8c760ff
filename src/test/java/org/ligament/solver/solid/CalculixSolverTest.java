package org.ligament.solver.solid;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.ligament.common.AtomicFiles;
import org.ligament.common.Bundled;
import org.ligament.curve.Curve;
import org.ligament.pipe.CrackedPipe;
import org.ligament.pipe.material.Material;
import org.ligament.solver.InputFault;
import org.ligament.solver.Outcome;
import org.ligament.solver.cracked.CrackedPipeInputs;
import org.ligament.solver.external.DeckFile;
import org.ligament.solver.external.RunFolder;
import org.ligament.solver.solid.mesh.PipeMesh;
import org.ligament.solver.solid.mesh.Point;

class CalculixSolverTest {
  private static final CalculixSolver SOLVER =
      new CalculixSolver(
          CrackedPipeInputs.DEFAULT,
          Refinement.COARSE,
          "ccx",
          Bundled.text(CalculixSolver.TEMPLATE));
  private static final Map<String, Double> INPUTS = Pipes.inputs(4, 175, 0, 0.05);
  private static final String DIVERGED = " *ERROR: increment size smaller than minimum\n";

  @TempDir private Path folder;

  @Test
  void noFieldOrLineIsLongerThanCalculixReads() {
    for (DeckFile file :
        SOLVER.deck(Pipes.inputs(4 / 3.0, 175 / 3.0, 1.234567890123457e-5, 0.01))) {
      List<String> lines = file.text().lines().filter(line -> !line.startsWith("*")).toList();
      assertThat(lines).allMatch(line -> line.length() <= 132 && line.split(",", 0).length <= 16);
      assertThat(lines.stream().flatMap(line -> Arrays.stream(line.split(",", -1))))
          .allMatch(field -> field.strip().length() <= 20);
    }
  }

  @Test
  void aLongFlowCurveIsThinnedWithoutLosingItsKnee() {
    double[] strains = IntStream.range(0, 3000).mapToDouble(i -> i * 2e-4).toArray();
    double[] stresses =
        Arrays.stream(strains).map(strain -> 460 * Math.pow(1 + strain / 0.0023, 0.07)).toArray();
    List<String[]> rows =
        PipeDeck.plastic(Material.tabulated(2e5, 0.3, strains, stresses))
            .lines()
            .skip(1)
            .map(line -> line.split(",", -1))
            .toList();
    assertThat(rows).hasSize(200);
    Material thinned =
        Material.tabulated(
            2e5,
            0.3,
            rows.stream().mapToDouble(row -> Double.parseDouble(row[1])).toArray(),
            rows.stream().mapToDouble(row -> Double.parseDouble(row[0])).toArray());
    for (int i = 0; i < strains.length; i++) {
      assertThat(thinned.flowStress(strains[i])).isCloseTo(stresses[i], withinPercentage(0.01));
    }
  }

  @Test
  void aTearingCrackIsRefused() {
    Map<String, Double> inputs = Pipes.inputs(4, 175, 0, 0.05);
    inputs.putAll(Map.of("r_curve_c1", 0.45, "r_curve_c2", 1.0, "r_curve_c3", 0.7));
    assertThat(SOLVER.check(inputs)).singleElement().asString().contains("does not tear");
    assertThat(SOLVER.check(Pipes.inputs(4, 1200, 0, 0.05)))
        .extracting(InputFault::input)
        .containsExactly("crack_length");
    assertThat(SOLVER.check(Pipes.inputs(Double.NaN, 175, 0, 0.05))).isNotEmpty();
  }

  /** Prints a uniform stretch of 0.5 and 2 %, with a crack whose faces open in parallel. */
  private Outcome stoppedWith(double ctod, String log) {
    CrackedPipe pipe = CrackedPipeInputs.DEFAULT.read(INPUTS);
    PipeMesh mesh = Refinement.COARSE.mesh(pipe);
    StringBuilder text = new StringBuilder();
    for (double strain : new double[] {0.005, 0.02}) {
      String time = " and time " + (1 + 100 * strain) + "\n";
      text.append(" displacements (vx,vy,vz) for set GAUGES").append(time);
      for (int node : new Gauges(pipe, mesh).nodes()) {
        Point at = mesh.point(node);
        double lift = at.axial() == 0 && at.ahead() < 0 ? ctod / 2 * strain / 0.02 : 0;
        text.append(node + 1).append(" 0. 0. ").append(strain * at.axial() + lift).append('\n');
      }
      text.append(" total force (fx,fy,fz) for set PULLED").append(time).append("0. 0. 6.1E+06\n");
    }
    AtomicFiles.write(folder.resolve(Calculix.RESULTS), text.toString());
    AtomicFiles.write(folder.resolve(RunFolder.LOG), log);
    return RunFolder.collect(SOLVER, INPUTS, folder);
  }

  @Test
  void aRunThatStopsEarlyCountsOnlyBeyondTheVerifiedCtod() {
    assertThat(stoppedWith(0.8, DIVERGED).toString())
        .contains("Failed", "strain 0.02", "increment size");
    assertThat(stoppedWith(1.5, "killed\n")).isInstanceOf(Outcome.Failed.class);
    Outcome.Solved solved = (Outcome.Solved) stoppedWith(1.5, DIVERGED);
    assertThat(solved.ending()).isEqualTo("tip-distortion");
    assertThat(solved.warnings()).asString().contains("ctod-unverified");
    Curve curve = solved.curve().orElseThrow();
    assertThat(curve.column(Curve.STRAIN)[1]).isCloseTo(0.02, withinPercentage(1e-6));
    assertThat(curve.column(Curve.CTOD)[1]).isCloseTo(1.5, withinPercentage(1e-6));
    assertThat(curve.column(Curve.FORCE)[1]).isEqualTo(1.22e7);
  }
}
