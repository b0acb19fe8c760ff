package org.ligament.solver.solid;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.ligament.common.AtomicFiles;
import org.ligament.common.Bundled;
import org.ligament.common.Warning;
import org.ligament.curve.Criterion;
import org.ligament.curve.Curve;
import org.ligament.curve.Finding;
import org.ligament.solver.InputFault;
import org.ligament.solver.Outcome;
import org.ligament.solver.cracked.CrackedPipeInputs;
import org.ligament.solver.external.RunFolder;
import org.ligament.testing.Needs;
import org.ligament.testing.Shell;

/** Tests all but Abaqus itself: the deck, and the script on a stand-in for the output database. */
class AbaqusIT {
  private static final AbaqusSolver SOLVER =
      new AbaqusSolver(CrackedPipeInputs.DEFAULT, 1, "abaqus", Bundled.text(AbaqusSolver.TEMPLATE));
  private static final String INCREMENT = " 1000 1.0E-03 1.0E-03 00:01:00 1.2E-08 17 3.5E+01 0.\n";

  @TempDir private Path folder;

  @Test
  void theDeckAndTheScriptLeadToAFailurePoint() throws IOException, InterruptedException {
    Needs.program("python3");
    Map<String, Double> inputs = Pipes.inputs(3, 50, 0.5, 0.03);
    RunFolder.write(SOLVER.deck(inputs), folder);
    // Table 2 of Paper 2. By hand, 200000 increments of 0.1 mm at 5856 m/s take 3.415 ms, and
    // 38.06 mm of travel with an inertia of 0.96 MPa takes 32.8 ms.
    assertThat(Files.readString(folder.resolve("job.inp")))
        .contains(
            "RELATIVE DENSITY=0.9998\n1.5, 1.0, 2.25\n",
            "CRITERIA\n0.1504, 0.013\n",
            "EXPLICIT\n, 3.28");
    assertThat(Files.readString(folder.resolve("pressure.inp")))
        .contains("BORE, P, 25.29", "EXPLICIT\n, 3.415");
    assertThat(Files.readString(folder.resolve("mesh.inp"))).contains("*ELEMENT, TYPE=C3D8R");

    AtomicFiles.write(folder.resolve("odbAccess.py"), Bundled.text("solver/solid/odbAccess.py"));
    Shell.ok(folder, "python3", "extract.py");
    AtomicFiles.write(
        folder.resolve("job.sta"), INCREMENT + " THE ANALYSIS HAS COMPLETED SUCCESSFULLY\n");
    Outcome.Solved solved = (Outcome.Solved) RunFolder.collect(SOLVER, inputs, folder);
    Finding.Reached peak = (Finding.Reached) Criterion.maxLoad().find(solved.curve().orElseThrow());
    assertThat(peak.strain()).isCloseTo(0.03, within(1e-6));
    assertThat(peak.value(Curve.FORCE)).isCloseTo(1.2e7, within(1.0));
    assertThat(peak.value(Curve.CTOD)).isCloseTo(1.2, within(1e-4));
    assertThat(peak.value(Curve.GROWTH)).isCloseTo(0.6, within(1e-4));
    assertThat(solved.warnings()).extracting(Warning::code).containsExactly("not-quasi-static");

    AtomicFiles.write(folder.resolve("job.sta"), INCREMENT + "***ERROR: Excessive distortion\n");
    assertThat(RunFolder.collect(SOLVER, inputs, folder).toString())
        .contains("Failed", "Excessive distortion");
  }

  @Test
  void inputsThatTheModelCannotHonourAreRefused() {
    Map<String, Double> inputs = Pipes.inputs(0.5, 50, 0, 0.03);
    inputs.putAll(
        Map.of("r_curve_c1", 0.45, "r_curve_c2", 1.0, "r_curve_c3", 0.7, "initial_porosity", 0.02));
    List<InputFault> faults = SOLVER.check(inputs);
    assertThat(faults)
        .extracting(InputFault::input)
        .containsExactlyInAnyOrder("crack_depth", "r_curve_c1", "initial_porosity");

    Map<String, Double> spongy = Pipes.inputs(3, 50, 0, 0.03);
    spongy.putAll(Map.of("initial_porosity", 0.12, "critical_porosity", 0.2));
    assertThat(SOLVER.check(spongy))
        .extracting(InputFault::input)
        .containsExactly("initial_porosity");
  }
}
