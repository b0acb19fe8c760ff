package org.ligament.study;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.ligament.testing.Cli;

class DesignStudyTest {
  private static final String FACTORS =
      """
      [factors]
      a = { range = [0, 1] }
      b = { range = [0, 1] }
      c = { range = [0, 1] }
      d = { levels = [1, 2, 4] }
      [design]
      """;

  @TempDir Path folder;

  private List<String> design(String study) throws IOException {
    Cli.ok("design", Cli.study(folder, study), "--out", folder.resolve("out"));
    return Files.readAllLines(folder.resolve("out/design.csv"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          full-factorial       | levels = 2       | 24
          fractional-factorial | resolution = 4   | 8
          fractional-factorial | runs = 16        | 16
          central-composite    | rotatable = true | 25
          box-behnken          | centre_runs = 3  | 27
          one-factor-at-a-time | levels = 5       | 15
          latin-hypercube      | runs = 17        | 17
          sobol                | runs = 32        | 32
          """)
  void writesEachKind(String kind, String option, int runs) throws IOException {
    assertThat(design(FACTORS + "kind = \"" + kind + "\"\n" + option))
        .startsWith("run,a,b,c,d")
        .hasSize(runs + 1);
  }

  @Test
  void takesTheUsersOwnTable() throws IOException {
    Files.writeString(folder.resolve("points.csv"), "Run;Depth;Length\n1;2,5;100\n2;3;50\n");
    String table = "[design]\nkind = \"table\"\nfile = \"points.csv\"\n";
    assertThat(design(table)).containsExactly("run,Depth,Length", "1,2.5,100", "2,3,50");
    assertThat(design(table + "[factors]\nlength = { unit = \"mm\" }"))
        .containsExactly("run,length", "1,100", "2,50");
  }

  @Test
  void refusesATableWithAnUnreadableRow() throws IOException {
    Files.writeString(folder.resolve("points.csv"), "a,b\n1,2\n3,oops\n4,5\n");
    Cli check =
        Cli.run("check", Cli.study(folder, "[design]\nkind = \"table\"\nfile = \"points.csv\""));
    assertThat(check.status()).isEqualTo(2);
    assertThat(check.err()).contains("points.csv:3");
  }
}
