package org.ligament.surface.export;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.OptionalInt;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.ligament.surface.Fit;
import org.ligament.surface.FitOptions;
import org.ligament.surface.Observations;
import org.ligament.surface.Surface;
import org.ligament.testing.Needs;
import org.ligament.testing.Shell;

/** Compiles the tables, which must neither stop pdfLaTeX nor leave its page. */
class LatexExportIT {
  private static Surface quadratic(List<String> factors) {
    Random random = new Random(1);
    List<double[]> points =
        Stream.generate(() -> random.doubles(factors.size()).toArray()).limit(100).toList();
    double[] values = random.doubles(100, 1e-7, 2e-7).toArray();
    return Fit.of(Observations.of("y", factors, points, values), FitOptions.terms("quadratic"))
        .surface();
  }

  @Test
  void everyTableCompilesAndFitsThePage(@TempDir Path folder) throws Exception {
    Needs.program("pdflatex");
    List<List<Surface>> tables =
        List.of(
            List.of(quadratic(List.of("σ₀ ≤ 5 ‰", "глубина", "\\end{table}$", "ð😀"))),
            List.of(quadratic(IntStream.range(0, 10).mapToObj(k -> "x" + k).toList())),
            IntStream.range(0, 8)
                .mapToObj(k -> quadratic(List.of("a", "b", "c")).named("surface_" + k))
                .toList());
    StringBuilder document = new StringBuilder("\\documentclass{article}\\begin{document}\n");
    for (List<Surface> surfaces : tables) {
      Export export = new Export(surfaces, Export.Format.LATEX, false, OptionalInt.empty());
      document.append(new String(export.content(""), StandardCharsets.UTF_8));
    }
    Files.writeString(folder.resolve("all.tex"), document + "\\end{document}\n");
    Shell.ok(folder, "pdflatex", "-halt-on-error", "-draftmode", "-interaction=batchmode", "all");
    assertThat(Files.readString(folder.resolve("all.log"), StandardCharsets.ISO_8859_1))
        .doesNotContain("Overfull", "Float too large");
  }
}
