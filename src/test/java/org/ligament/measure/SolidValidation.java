package org.ligament.measure;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.ligament.common.Bundled;
import org.ligament.common.Numbers;
import org.ligament.curve.Criterion;
import org.ligament.curve.Curve;
import org.ligament.curve.Finding;
import org.ligament.curve.io.CurveReader;
import org.ligament.curve.io.OutputFormat;
import org.ligament.curve.io.SolverOutput;
import org.ligament.solver.Outcome;
import org.ligament.solver.cracked.CrackedPipeInputs;
import org.ligament.solver.external.Launcher;
import org.ligament.solver.external.RunFolder;
import org.ligament.solver.solid.Calculix;
import org.ligament.solver.solid.CalculixSolver;
import org.ligament.solver.solid.Pipes;
import org.ligament.solver.solid.Refinement;

/**
 * Compares kind = "calculix" with the reference curves. The argument is the mesh: coarse, standard
 * (the default) or fine. Runs are kept in fit-results/solid-validation, and are not repeated.
 */
public final class SolidValidation {
  /** Depth, length and hoop ratio of each reference curve. */
  private static final double[][] CASES = {{4, 175, 0}, {4, 175, 0.5}, {5, 250, 0}, {3, 100, 0.25}};

  private static final double LEAST_CTOD = 0.1;
  private static final double MOST_CTOD = 1.2;

  private SolidValidation() {}

  public static void main(String[] arguments) throws IOException {
    String mesh = arguments.length == 0 ? "standard" : arguments[0];
    Refinement refinement = Refinement.valueOf(mesh.toUpperCase(Locale.ROOT));
    System.out.println(
        "| mesh | a | 2c | hoop | at 0.5 % | at 1 % | at 2 % | worst CTOD | worst force |");
    System.out.println("| --- | --- | --- | --- | --- | --- | --- | --- | --- |");
    for (double[] pipe : CASES) {
      List<String> sizes = Arrays.stream(pipe).mapToObj(Numbers::exact).toList();
      String name = "D400_t20_a" + sizes.get(0) + "_l" + sizes.get(1) + "_n0.07_p" + sizes.get(2);
      String text = Bundled.text("solver/linespring/solid-model/" + name + ".csv");
      Curve reference =
          CurveReader.standard().read(SolverOutput.parse(name, text, OutputFormat.CSV)).curve();
      double end =
          Criterion.ctod(MOST_CTOD).find(reference) instanceof Finding.Reached point
              ? point.strain()
              : reference.column(Curve.STRAIN)[reference.size() - 1];
      Map<String, Double> inputs =
          Pipes.inputs(pipe[0], pipe[1], pipe[2], Math.ceil(1000 * end + 1) / 1000);
      Curve ours = solve(refinement, inputs, name);
      List<String> cells = new ArrayList<>(List.of(mesh));
      cells.addAll(sizes);
      for (double strain : new double[] {0.005, 0.01, 0.02}) {
        cells.add(strain > end ? "" : shown(error(ours, reference, strain, Curve.CTOD)));
      }
      cells.add(shown(worst(ours, reference, Curve.CTOD)));
      cells.add(shown(worst(ours, reference, Curve.FORCE)));
      System.out.println("| " + String.join(" | ", cells) + " |");
    }
  }

  /** The curve of a pipe, solved unless its run has been kept. */
  static Curve solve(Refinement mesh, Map<String, Double> inputs, String name) throws IOException {
    CalculixSolver solver =
        new CalculixSolver(
            CrackedPipeInputs.DEFAULT,
            mesh,
            Calculix.PROGRAM,
            Bundled.text(CalculixSolver.TEMPLATE));
    Path folder =
        Path.of("fit-results", "solid-validation", mesh.name().toLowerCase(Locale.ROOT), name);
    if (!Files.exists(folder)) {
      RunFolder.write(solver.deck(inputs), folder);
      new Launcher(Optional.empty()).run(solver.commands(inputs, 1), folder.toRealPath());
    }
    Outcome outcome = RunFolder.collect(solver, inputs, folder);
    if (outcome instanceof Outcome.Solved run
        && RunFolder.altered(solver.deck(inputs), folder).isEmpty()) {
      return run.curve().orElseThrow();
    }
    throw new IllegalStateException("remove " + folder + ", which is stale or failed: " + outcome);
  }

  /** The greatest error over the reference's own rows, from a CTOD of 0.1 mm to 1.2 mm. */
  private static double worst(Curve ours, Curve reference, String column) {
    double[] strain = reference.column(Curve.STRAIN);
    double[] ctod = reference.column(Curve.CTOD);
    double worst = 0;
    for (int row = 0; row < strain.length; row++) {
      if (ctod[row] >= LEAST_CTOD && ctod[row] <= MOST_CTOD) {
        double error = error(ours, reference, strain[row], column);
        worst = Math.abs(error) > Math.abs(worst) ? error : worst;
      }
    }
    return worst;
  }

  private static double error(Curve ours, Curve reference, double strain, String column) {
    return ((Finding.Reached) Criterion.strain(strain).find(ours)).value(column)
            / ((Finding.Reached) Criterion.strain(strain).find(reference)).value(column)
        - 1;
  }

  private static String shown(double error) {
    return (error > 0 ? "+" : "") + Numbers.fixed(100 * error, 1) + " %";
  }
}
