package org.ligament.study;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.ligament.testing.Cli;

/** Nothing is converted, so a unit that contradicts another must never pass in silence. */
class UnitsInStudiesTest {
  private static final String PIPE =
      """
      [constants]
      diameter = 400
      thickness = 20
      crack_length = 100
      poisson_ratio = 0.3
      youngs_modulus = { value = 200000, unit = "N/mm²" }
      [factors]
      crack_depth = { levels = [4], unit = "mm" }
      hoop_ratio = { levels = [0.5], unit = "-" }
      [solver]
      kind = "line-spring"
      stress_strain = "table.csv"
      """;

  @TempDir Path folder;

  private Cli check(String study, String header) throws IOException {
    Files.writeString(folder.resolve("table.csv"), header + "\n0,460\n0.02,540\n0.2,630\n");
    return Cli.run("check", Cli.study(folder, study));
  }

  @Test
  void otherSpellingsOfAUnitPass() throws IOException {
    Cli check = check(PIPE, "plastic_strain [mm/mm],true_stress [N/mm^2]");
    assertThat(check.err()).isEmpty();
    assertThat(check.status()).isZero();
  }

  @ParameterizedTest
  @CsvSource({
    "'\"mm\"', '\"in\"', 'crack_depth is labelled in, but the solver takes it for crack_depth in mm'",
    "'\"-\"', '\"%\"', 'hoop_ratio, a pure number'",
    "N/mm², GPa, youngs_modulus in MPa"
  })
  void aLabelThatTheSolverDoesNotTakeIsAWarning(String right, String wrong, String cause)
      throws IOException {
    assertThat(check(PIPE.replace(right, wrong), "plastic_strain,true_stress").err())
        .contains("[unit-mismatch]", cause);
  }

  @ParameterizedTest
  @CsvSource({
    "'plastic_strain [%],true_stress', 'plastic_strain is in % here, but is needed as a pure number'",
    "'plastic_strain,true_stress [ksi]', 'true_stress is in ksi here, but is needed in MPa'"
  })
  void aStressStrainTableInOtherUnitsIsRefused(String header, String cause) throws IOException {
    assertRefused(check(PIPE, header), cause);
  }

  @Test
  void aDesignInOtherUnitsIsRefused() throws IOException {
    String study = "factors.a.unit = 'mm'\n[design]\nkind = 'table'\nfile = 'table.csv'";
    assertRefused(check(study, "a [m],b"), "a is in m here, but is needed in mm");
  }

  @Test
  void measurementsInOtherUnitsAreRefused() throws IOException {
    String study =
        """
        variables.s = { distribution = "normal", data = "table.csv", column = "b", unit = "MPa" }
        reliability.limit_state = "s - 300"
        """;
    assertRefused(check(study, "a,b [ksi]"), "b is in ksi here, but is needed in MPa");
  }

  private static void assertRefused(Cli check, String cause) {
    assertThat(check.status()).isEqualTo(2);
    assertThat(check.err()).contains(cause);
  }
}
