package org.ligament.curve.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.ligament.common.InputException;
import org.ligament.testing.Needs;

/** The values expected of real files are those listed with them in the reference data's README. */
class SolverOutputTest {
  private static SolverOutput real(String name) {
    return SolverOutput.read(Needs.sharedData("solver-output/" + name));
  }

  private static SolverOutput report(String text) {
    return SolverOutput.parse("a.rpt", text, OutputFormat.ABAQUS_RPT);
  }

  @Test
  void readsAnXyReport() {
    SolverOutput output = real("abaqus_xy_single.rpt");
    assertThat(output.names()).containsExactly("X", "sum");
    assertThat(output.column("X")).hasSize(21).startsWith(0, 0.05).endsWith(1);
    assertThat(output.column("sum")).startsWith(0, -8745.63).endsWith(-503734);
  }

  @Test
  void readsNodeTablesOverIncrements() {
    SolverOutput output = real("abaqus_node_200_increments.dat");
    double[] u3 = output.column("U3_221");
    assertThat(u3).hasSize(200);
    assertThat(u3[88]).isEqualTo(12.734914).isEqualTo(Arrays.stream(u3).max().orElseThrow());
    assertThat(output.column("time")).endsWith(9);
    assertThat(output.unfinished()).isEmpty();
  }

  @Test
  void keepsNodeAndElementTablesApart() {
    SolverOutput output = real("abaqus_truss_node_element.dat");
    assertThat(output.column("U2_2")).containsExactly(-62.808776);
    assertThat(output.column("RF2_6")).containsExactly(76619.274);
    assertThat(output.column("S11_3_1")).containsExactly(-2.4678e5);
    // The reactions balance the deck's two loads of 66670.
    assertThat(output.column("RF2_ALL_total")[0]).isCloseTo(133340, within(0.01));
  }

  @Test
  void readsJIntegralsAndNotTheKFactorsAfterThem() {
    SolverOutput output = real("abaqus_j_integral.dat");
    assertThat(output.names().stream().filter(name -> name.startsWith("J_"))).hasSize(410);
    assertThat(output.column("J_1_1")).containsExactly(6.9327e-4);
    assertThat(output.column("J_1_10")).containsExactly(7.2127e-4);
    assertThat(output.column("J_41_10")).containsExactly(7.3714e-4);
  }

  @Test
  void readsStatusFiles() {
    assertThat(real("abaqus_standard_completed.sta").unfinished()).isEmpty();
    assertThat(real("abaqus_standard_completed.sta").column("time")).containsExactly(1);
    SolverOutput failed = real("abaqus_standard_not_completed.sta");
    assertThat(failed.column("time")).containsExactly(0.00391, 0.00488, 0.00635, 0.00638);
    assertThat(failed.unfinished().orElseThrow()).contains("did not complete", "0.00638");
  }

  @Test
  void readsAnExplicitStatusFile() {
    String text =
        """
         SOLUTION PROGRESS
                      STEP     TOTAL       CPU      STABLE    CRITICAL    KINETIC      TOTAL
        INCREMENT     TIME      TIME      TIME   INCREMENT     ELEMENT     ENERGY     ENERGY
                0  0.000E+00 0.000E+00  00:00:00 1.200E-08          17  0.000E+00  0.000E+00
             9000  1.080E-04 2.508E-03  00:02:11 1.200E-08          17  3.500E+01 -1.000E-03
        ***ERROR: Excessive distortion of element number 17
        """;
    SolverOutput output = SolverOutput.parse("a.sta", text, OutputFormat.ABAQUS_STA);
    assertThat(output.column("kinetic_energy")).containsExactly(0, 35);
    assertThat(output.unfinished().orElseThrow()).contains("Excessive distortion", "0.002508");
  }

  @Test
  void readsCalculixTotals() {
    SolverOutput output = real("calculix_total_force.dat");
    assertThat(output.column("time")).containsExactly(0.02903785, 1);
    assertThat(output.column("fy_NSUPPORT_total")).endsWith(95.14694);
    assertThat(output.column("fz_NSUPPORT_total")).endsWith(-220.3306);
  }

  @Test
  void aRowThatAbaqusOmitsIsZero() {
    String increment =
        """
            INCREMENT     %s SUMMARY
         STEP TIME COMPLETED   %s.0 ,  TOTAL TIME COMPLETED   %s.0
           THE FOLLOWING TABLE IS PRINTED FOR NODES BELONGING TO NODE SET ASSEMBLY_TOP-1
               NODE FOOT-  RF3
                    NOTE
        """;
    String text =
        increment.replace("%s", "1")
            + " ALL VALUES IN THIS TABLE ARE ZERO\n"
            + increment.replace("%s", "2")
            + " 7 2.0\n 8 * 3.0\n MAXIMUM 3.0\n AT NODE 8\n"
            + increment.replace("%s", "3")
            + " 8 4.0\n THE ANALYSIS HAS BEEN COMPLETED\n";
    SolverOutput output = SolverOutput.parse("a.dat", text, OutputFormat.ABAQUS_DAT);
    assertThat(output.column("RF3_7")).containsExactly(0, 2, 0);
    assertThat(output.column("RF3_ASSEMBLY_TOP_1_total")).containsExactly(0, 5, 4);
  }

  @Test
  void joinsTablesWithWrappedNamesRepeatedXAndMissingValues() {
    SolverOutput output =
        report(
            """
                                         U:U3 PI: PIPE-1 N: RF:RF3 PI: PIPE-1
                              X                  221              N: 7

                            0.                 0.                 0.
                            1.                 2.              NoValue
                            1.                 2.5               10.
                            2.                 4.                20.

                              X                ctod

                            0.                 0.
                          500.E-03            50.E-03
                            2.               300.E-03

              MAXIMUM       2.               300.E-03
            """);
    assertThat(output.names())
        .containsExactly("X", "U:U3 PI: PIPE-1 N: 221", "RF:RF3 PI: PIPE-1 N: 7", "ctod");
    assertThat(output.column("X")).containsExactly(0, 0.5, 1, 1, 2);
    CurveFile file =
        CurveReader.standard()
            .withColumn(Quantity.STRAIN, "`U:U3 PI: PIPE-1 N:221` / 100")
            .withColumn(Quantity.FORCE, "3")
            .read(output);
    assertThat(file.curve().column("strain")).containsExactly(0, 0.04);
    assertThat(file.curve().column("force_N")).containsExactly(0, 20);
    assertThat(file.curve().column("ctod_mm")).containsExactly(0, 0.3);
    assertThat(file.warnings()).singleElement().asString().contains("3 of 5");
  }

  @Test
  void anAppendedReportCannotPassOldResultsForNew() {
    String table = "      X      sum\n\n     0.      0.\n     1.      %s\n\n";
    SolverOutput output = report(table.replace("%s", "5.") + table.replace("%s", "6."));
    assertThatThrownBy(() -> output.column("sum")).hasMessageContaining("sum_1");
    assertThat(output.column("sum_2")).containsExactly(0, 6);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {"2,50000E-01|0.25", "1.0D-03|0.001", "1.234567-100|1.234567e-100"})
  void readsNumbersAsFortranAndLocalesWriteThem(String text, double value) {
    assertThat(calculix("1.0 2.0 " + text).column("fz_END_total")).containsExactly(value);
    assertThat(report("     X    y\n\n    1.   " + text + "\n").column("y")).containsExactly(value);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"1.0 -1.25000E-0032.50000E-004", "1.0 2.0 NaN", "NaN NaN NaN", "1 2 *****"})
  void refusesWhatIsNotANumber(String row) {
    assertThatThrownBy(() -> calculix(row))
        .isInstanceOf(InputException.class)
        .hasMessageStartingWith("a.dat:3:");
  }

  private static SolverOutput calculix(String row) {
    String text = " total force (fx,fy,fz) for set END and time  0.1E+01\n\n " + row + "\n";
    return SolverOutput.parse("a.dat", text, OutputFormat.CALCULIX_DAT);
  }

  @ParameterizedTest
  @CsvSource({
    "abaqus_xy_single.rpt, abaqus-rpt, sum, 1",
    "calculix_total_force.dat, calculix-dat, fz_NSUPPORT_total, 1",
    "abaqus_node_200_increments.dat, abaqus-dat, U3_NCEN_total, 4999"
  })
  void aFileCutAnywhereGivesOnlyTrueValues(String name, String label, String column, int stride)
      throws IOException {
    String text = Files.readString(Needs.sharedData("solver-output/" + name));
    OutputFormat format = OutputFormat.labelled(label);
    double[] whole = SolverOutput.parse(name, text, format).column(column);
    int readable = 0;
    for (int length = 0; length < text.length(); length += stride) {
      try {
        double[] part = SolverOutput.parse(name, text.substring(0, length), format).column(column);
        assertThat(part).as("cut at " + length).isEqualTo(Arrays.copyOf(whole, part.length));
        readable++;
      } catch (InputException refused) {
        assertThat(refused).hasMessageStartingWith(name);
      }
    }
    assertThat(readable).isGreaterThan(30);
  }
}
