package org.ligament.measure;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import org.ligament.curve.Curve;
import org.ligament.solver.linespring.PipeCase;
import org.ligament.solver.solid.Refinement;

/** Renews the stored curves of {@link PipeCase#OTHERS}, on CalculiX's standard mesh. */
public final class SolidCurves {
  private static final Path STORED =
      Path.of("src/test/resources/org/ligament/solver/linespring/solid-model");

  private SolidCurves() {}

  public static void main(String[] arguments) throws IOException {
    for (String name : PipeCase.OTHERS) {
      PipeCase pipe = PipeCase.named(name);
      // The severer flaws open beyond the verified CTOD before 2 %.
      double end = pipe.depth() <= 0.2 * pipe.wall() && pipe.hoop() < 0.5 ? 0.02 : 0.01;
      Curve curve = SolidValidation.solve(Refinement.STANDARD, pipe.inputs(end), name);
      List<double[]> columns = curve.names().stream().map(curve::column).toList();
      StringBuilder text = new StringBuilder(String.join(",", curve.names()) + "\n");
      for (int row = 0; row < curve.size(); row++) {
        int at = row;
        text.append(
            columns.stream()
                .map(column -> String.format(Locale.ROOT, "%.6e", column[at]))
                .collect(Collectors.joining(",", "", "\n")));
      }
      Files.writeString(STORED.resolve(name + ".csv"), text);
      System.out.println(name);
    }
  }
}
