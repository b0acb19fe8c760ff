package org.ligament.study;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.ligament.common.Bundled;
import org.ligament.common.InputException;
import org.ligament.testing.Cli;

/** Mistakes made by editing the shipped example. */
class StudyMistakesTest {
  private static final String EXAMPLE = Bundled.text("doe/strain-equations.toml");

  @TempDir Path folder;

  private Cli run(String text, Object... options) {
    List<Object> arguments =
        new ArrayList<>(List.of("run", Cli.study(folder, text), "--out", folder.resolve("out")));
    arguments.addAll(List.of(options));
    Cli run = Cli.run(arguments.toArray());
    assertThat(run.status()).as(run.err()).isEqualTo(2);
    assertThat(run.err()).doesNotContain("Exception", "\tat ");
    assertThat(run.out()).isEmpty();
    assertThat(folder.resolve("out")).doesNotExist();
    return run;
  }

  private static String place(String text, String marker) {
    return "study.toml:" + (text.substring(0, text.indexOf(marker)) + "x").lines().count() + ": ";
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          diameter = 400          | diamter = 400              | Did you mean "diameter"?
          crack_length = "length" | crack_length = "lenght"    | Did you mean "length"?
          crack_depth = "a"       | crack_depth = "5 * a"      | less than the wall, 20 mm. This is at a = 4.
          yield_to_tensile = 0.9  | yield_to_tensile = 90      | 90 % is 0.9
          yield_to_tensile = 0.9  | yield_to_tensile = 90%     | not a percentage
          j_r_b2 = 0.52           | j_r_b2 = 0,52              | decimals with a point
          j_r_b2 = 0.52           | j_r_b2 = nan               | a finite number
          j_r_b2 = 0.52           | j_r_b2 = "1 / hoop"        | not a finite number
          j_r_b2 = 0.52           | j_r_b2 = "exec(a)"         | unknown function "exec"
          "strain-equations"      | "strain-equation"          | Did you mean "strain-equations"?
          "full-factorial"        | "factorial"                | Did you mean "full-factorial"?
          "local-ctod" }          | "local_ctod" }             | Did you mean "local-ctod"?
          [design]                | [desing]                   | Did you mean "design"?
          levels = [3, 4, 5]      | levels = [3, 4, 4]         | lists a level twice
          levels = [3, 4, 5]      | range = [5, 3]             | low < high
          levels = [3, 4, 5]      | level = [3, 4, 5]          | Did you mean "levels"?
          format = 1              | format = 2                 | newer Ligament
          """)
  void givesFileLineAndCause(String right, String wrong, String cause) {
    assertThat(EXAMPLE).contains(right);
    String text = EXAMPLE.replace(right, wrong);
    assertThat(run(text).err().lines())
        .anyMatch(line -> line.contains(place(text, wrong)) && line.contains(cause));
  }

  @Test
  void givesAllMistakesAtOnceAndEachOnce() {
    String text =
        EXAMPLE
            .replace("title =", "titel =")
            .replace("yield_stress", "yeild_stress")
            .replace("thickness = 20", "thickness = 4.5")
            .replace("\"tangency\"", "\"tangent\"");
    assertThat(run(text).err().lines()).hasSize(4);
  }

  @Test
  void namesTheOptionThatHoldsAMistake() {
    assertThat(run(EXAMPLE, "--set", "solver.inputs.thicknes=18").err())
        .contains("--set solver.inputs.thicknes=18: ", "Did you mean \"thickness\"?");
    assertThat(run(EXAMPLE, "--set", "thickness").err()).contains("table.key=value");
  }

  @Test
  void refusesWhatPassesALimit() {
    assertThat(run("a = " + "[".repeat(100_000)).err()).contains("nested more than 32 deep");
    assertThat(run("a" + ".a".repeat(100_000) + " = 1").err()).contains("nested more than 32 deep");
    assertThat(run("# " + "x".repeat(2_000_000)).err()).contains("larger than the limit of 1 MB");
    String factors =
        IntStream.range(0, 40)
            .mapToObj(i -> "x" + i + " = { range = [0, 1] }\n")
            .collect(Collectors.joining());
    assertThat(run("[factors]\n" + factors).err()).contains("100000 runs");
  }

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE"})
  void opensWithAByteOrderMarkAndWindowsLineEnds(String encoding) throws IOException {
    Path file = folder.resolve("saved.toml");
    String text = "\uFEFF" + EXAMPLE.replace("Surface flaw", "Rør").replace("\n", "\r\n");
    Files.write(file, text.getBytes(encoding));
    assertThat(Study.read(file, List.of()).title()).startsWith("Rør in");
  }

  @Property(seed = "5", tries = 150)
  void anyDamageGivesAStudyOrAClearError(
      @ForAll @IntRange(max = 1_000_000) int at,
      @ForAll @IntRange(max = 12) int cut,
      @ForAll @IntRange(max = 15) int insert) {
    int start = (int) (at * 7919L % (EXAMPLE.length() - cut));
    String text =
        EXAMPLE.substring(0, start)
            + "[]{}\"'=.,\n#-0e\\(".charAt(insert)
            + EXAMPLE.substring(start + cut);
    try {
      assertThat(StudyReader.read(Path.of("study.toml"), text, List.of()).title()).isNotNull();
    } catch (InputException e) {
      assertThat(e.problems())
          .isNotEmpty()
          .allMatch(problem -> problem.source().equals("study.toml"));
    }
  }
}
