package org.ligament.solver.external;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.ligament.common.AtomicFiles;
import org.ligament.common.InputException;

class ValueRuleTest {
  @TempDir Path folder;

  private double read(ValueRule rule, String text) {
    AtomicFiles.write(folder.resolve("out"), text);
    return rule.read(folder.resolve("out"));
  }

  private double after(String label, String text) {
    return read(new ValueRule.Labelled("out", label, 1), text);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {"2,50000E-01|0.25", "1.0D-03|0.001", "1.234567-100|1.234567e-100", "3.5, 7|3.5"})
  void readsNumbersAsFortranWritesThem(String text, double expected) {
    assertThat(after("load", "load = " + text + " kN\n")).isEqualTo(expected);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "-1.25000E-0032.50000E-004",
        "********",
        "NaN",
        "1e999",
        "1,234",
        "",
        "1 234.5",
        "1.5 E-03",
        "1.5 x 10^3"
      })
  void refusesWhatIsNotOneNumberAndTakesNoEarlierOne(String text) {
    assertThatThrownBy(() -> after("load", "load = 5\nload = " + text + "\n6\n"))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("not a number");
  }

  @Test
  void aLabelIsAWholeWord() {
    assertThat(after("t1", "t1 4\nt1: 5\nt10 6\nat1 7\n")).isEqualTo(5);
  }

  @Test
  void withNoLabelItReadsTheLastLine() {
    assertThat(read(new ValueRule.Labelled("out", "", 2), "1 2\n3 4\n\n")).isEqualTo(4);
  }

  @Test
  void readsAColumn() {
    String table = "step,force\n1,5\n2,9\n3,7\n";
    assertThat(read(new ValueRule.Column("out", "force", ValueRule.Take.MAX), table)).isEqualTo(9);
    assertThat(read(new ValueRule.Column("out", "force", ValueRule.Take.LAST), table)).isEqualTo(7);
  }

  @Test
  void aColumnThatEndsInNanGivesNoEarlierValue() {
    ValueRule last = new ValueRule.Column("out", "force", ValueRule.Take.LAST);
    assertThatThrownBy(() -> read(last, "step,force\n1,5\n2,9\n3,NaN\n"))
        .isInstanceOf(InputException.class);
  }

  @Property(tries = 200, seed = "1")
  void anyTextGivesANumberOrAnError(@ForAll String text) throws IOException {
    Path file = Files.createTempFile("value", ".txt");
    try {
      Files.write(file, ("x " + text).getBytes(StandardCharsets.UTF_8));
      assertThat(new ValueRule.Labelled("out", "x", 1).read(file)).isFinite();
    } catch (InputException e) {
      assertThat(e.getMessage()).isNotBlank();
    } finally {
      Files.delete(file);
    }
  }
}
