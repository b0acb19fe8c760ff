package org.ligament.table;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class NumberTextTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "2,50000E-01|0.25",
        "1.0D-03|0.001",
        "1.234567-100|1.234567e-100",
        "-.5+101|-5e100",
        "1.234|1.234",
        "0,250|0.25",
        "1,234.5|1234.5",
        "1.234,5|1234.5",
        "1,234,567|1234567",
        "−7.|-7"
      })
  void readsTheNumber(String text, double expected) {
    assertThat(NumberText.parse(text)).isEqualTo(expected);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "-1.25000E-0032.50000E-004",
        "1,234",
        "1.5-2",
        "10-100",
        "1.2.3",
        "1e999",
        "NaN",
        "0x1p3",
        "1f",
        "1d",
        "10²",
        "5 %",
        "1 2",
        "",
        "."
      })
  void givesNoOtherNumber(String text) {
    assertThat(NumberText.parse(text)).isNaN();
  }
}
