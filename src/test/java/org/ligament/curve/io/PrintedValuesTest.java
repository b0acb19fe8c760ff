package org.ligament.curve.io;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.ligament.common.InputException;

/** Prints random values in each solver's layout, and reads them back. */
class PrintedValuesTest {
  /** A format, the text of one step given its number and a value, and where that value is read. */
  record Layout(OutputFormat format, String head, String step, String tail, String column) {
    String text(List<String> values, String lineEnd) {
      StringBuilder text = new StringBuilder(head);
      for (int i = 0; i < values.size(); i++) {
        text.append(step.replace("#", Integer.toString(i + 1)).replace("@", values.get(i)));
      }
      return (text + tail).replace("\n", lineEnd);
    }

    double[] read(String text) {
      return SolverOutput.parse("f", text, format).column(column);
    }
  }

  @Provide
  Arbitrary<Layout> layouts() {
    return Arbitraries.of(
        new Layout(OutputFormat.ABAQUS_RPT, "      X      sum\n\n", "     #.   @\n", "\n", "sum"),
        new Layout(
            OutputFormat.ABAQUS_STA,
            "",
            " 1 # 1 0 1 1 @ 1.0 1.0\n",
            " THE ANALYSIS HAS COMPLETED SUCCESSFULLY\n",
            "time"),
        new Layout(
            OutputFormat.ABAQUS_DAT,
            "",
            """
                INCREMENT     # SUMMARY
             STEP TIME COMPLETED   #.0 ,  TOTAL TIME COMPLETED   #.0
               THE FOLLOWING TABLE IS PRINTED FOR NODES BELONGING TO NODE SET TOP
                   NODE FOOT-  U1   U3
                        NOTE
                      7   1.0   @
             MAXIMUM  1.0  1.0
            """,
            " THE ANALYSIS HAS BEEN COMPLETED\n",
            "U3_7"),
        new Layout(
            OutputFormat.CALCULIX_DAT,
            "",
            "\n displacements (vx,vy,vz) for set TOP and time  #.0\n\n   7 1.0E+00 1.0E+00 @\n",
            "",
            "vz_7"));
  }

  @Provide
  Arbitrary<List<String>> values() {
    return Combinators.combine(
            Arbitraries.integers().between(-9_999_999, 9_999_999),
            Arbitraries.integers().between(-30, -1))
        .as((digits, power) -> String.format(Locale.ROOT, "%.6E", digits * Math.pow(10, power)))
        .list()
        .ofMinSize(1)
        .ofMaxSize(8);
  }

  private static double[] numbers(List<String> values) {
    return values.stream().mapToDouble(Double::parseDouble).toArray();
  }

  @Property(tries = 300, seed = "1")
  void everyValueIsReadBack(
      @ForAll("layouts") Layout layout,
      @ForAll("values") List<String> values,
      @ForAll boolean windows) {
    assertThat(layout.read(layout.text(values, windows ? "\r\n" : "\n")))
        .containsExactly(numbers(values));
  }

  @Property(tries = 60, seed = "1")
  void aFileCutAnywhereGivesOnlyItsFirstValues(
      @ForAll("layouts") Layout layout, @ForAll("values") List<String> values) {
    String text = layout.text(values, "\n");
    for (int length = 0; length < text.length(); length++) {
      try {
        double[] part = layout.read(text.substring(0, length));
        assertThat(part)
            .as(text.substring(0, length))
            .containsExactly(Arrays.copyOf(numbers(values), part.length));
      } catch (InputException refused) {
        assertThat(refused).hasMessageStartingWith("f");
      }
    }
  }
}
