package org.ligament.surface.export;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.OptionalInt;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.ligament.surface.Surface;
import org.ligament.surface.export.Export.Format;
import org.ligament.testing.Needs;
import org.ligament.testing.Shell;

/** Compiles and runs the exported functions, and compares what they print with the surfaces. */
class SourceExportIT {
  private static final List<Surface> SURFACES = AwkwardSurfaces.all();

  @TempDir private Path folder;

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void python(boolean natural) throws Exception {
    Needs.program("python3");
    write(
        "main.py",
        source(Format.PYTHON, natural) + calls("print(%1$s(%2$s), %1$s_in_window(%2$s))", "e"));
    assertAgrees(run("python3", "-W", "error", "main.py"));
  }

  @Test
  void c() throws Exception {
    Needs.program("gcc");
    String calls =
        calls("printf(\"%%.17g %%s\\n\", %1$s(%2$s), %1$s_in_window(%2$s) ? \"T\" : \"F\");", "e");
    write(
        "main.c",
        source(Format.C, false) + "#include <stdio.h>\nint main(void) {\n" + calls + "}\n");
    run("gcc", "-std=c99", "-pedantic", "-Wall", "-Werror", "main.c", "-o", "main", "-lm");
    assertAgrees(run("./main"));
  }

  @ParameterizedTest
  @ValueSource(strings = {"surfaces.f90", "surfaces.f"})
  void fortranInFreeAndFixedForm(String file) throws Exception {
    Needs.program("gfortran");
    write(file, source(Format.FORTRAN, false));
    String functions = String.join(", ", AwkwardSurfaces.FUNCTIONS);
    write(
        "main.f90",
        "double precision :: "
            + functions
            + "\nlogical :: "
            + functions.replace(",", "_in_window,")
            + "_in_window\n"
            + calls("print *, %1$s(%2$s), &\n %1$s_in_window(%2$s)", "d")
            + "end\n");
    run("gfortran", "-std=f2008", file, "main.f90", "-o", "main");
    assertAgrees(run("./main"));
  }

  @Test
  void java() throws Exception {
    String calls =
        calls(
            "System.out.println(Surfaces.%1$s(%2$s) + \" \" + Surfaces.%1$s_in_window(%2$s));",
            "e");
    write(
        "Main.java",
        "class Main { public static void main(String[] none) {\n"
            + calls
            + "}}\n"
            + source(Format.JAVA, false));
    assertAgrees(run(Shell.JAVA, "-XX:TieredStopAtLevel=1", "Main.java"));
  }

  private static String source(Format format, boolean natural) {
    return new String(
        new Export(SURFACES, format, natural, OptionalInt.of(3)).content(""),
        StandardCharsets.UTF_8);
  }

  private static String calls(String template, String exponentLetter) {
    StringBuilder calls = new StringBuilder();
    for (String function : AwkwardSurfaces.FUNCTIONS) {
      for (double[] point : AwkwardSurfaces.points()) {
        String arguments =
            Arrays.stream(point)
                .mapToObj(x -> String.format(Locale.ROOT, "%.3e", x).replace("e", exponentLetter))
                .collect(Collectors.joining(", "));
        calls.append(String.format(Locale.ROOT, template, function, arguments)).append('\n');
      }
    }
    return calls.toString();
  }

  private static void assertAgrees(String output) {
    List<String> words = new ArrayList<>(List.of(output.strip().split("\\s+")));
    for (Surface surface : SURFACES) {
      for (double[] point : AwkwardSurfaces.points()) {
        assertThat(Double.parseDouble(words.remove(0)))
            .isCloseTo(surface.value(point), withinPercentage(1e-11));
        assertThat(words.remove(0)).startsWithIgnoringCase(surface.contains(point) ? "T" : "F");
      }
    }
  }

  private void write(String file, String text) throws IOException {
    Files.writeString(folder.resolve(file), text);
  }

  private String run(String... command) throws IOException, InterruptedException {
    return Shell.ok(folder, (Object[]) command).out();
  }
}
