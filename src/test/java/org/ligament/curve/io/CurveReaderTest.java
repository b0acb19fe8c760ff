package org.ligament.curve.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.ligament.common.InputException;
import org.ligament.curve.Curve;

class CurveReaderTest {
  private static final CurveReader STANDARD = CurveReader.standard();

  private static CurveFile read(CurveReader reader, String text) {
    return reader.read(SolverOutput.parse("c.csv", text, OutputFormat.CSV));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "strain,force_N,ctod_mm\n0,0,0\n0.025,12000,0.5\n",
        "Strain [%];Load [kN];CTOD [m]\n0;0;0\n2,5;12;0,0005\n",
        "Strain,Load,CTOD\n%,kN,m\n0,0,0\n2.5,12,0.0005\n",
        "Strain Load CTOD\n% kN m\n0 0 0\n2.5 12 0.0005\n",
        "Strain Load CTOD\n% % kN m\n0 0 0\n2.5 12 0.0005\n",
        "Strain,Load,CTOD\n#%,kN,m\n0,0,0\n2.5,12,0.0005\n",
        "# Strain Load CTOD\n# [%] [kN] [m]\n0 0 0\n2.5 12 0.0005\n",
        "Strain Load CTOD\n% second try\n0 0 0\n0.025 12000 0.5\n",
        "ctod_um,strain_pct,force_MN\n0,0,0\n500,2.5,0.012\n",
        "Strain %,Force (N),CTOD\n0,0,0\n2.5,12000,0.5\n"
      })
  void unitsAreTakenFromTheHeader(String text) {
    Curve curve = read(STANDARD, text).curve();
    assertThat(curve.names()).containsExactly("strain", "force_N", "ctod_mm");
    assertThat(curve.column("strain")[1]).isCloseTo(0.025, within(1e-15));
    assertThat(curve.column("force_N")[1]).isCloseTo(12000, within(1e-9));
    assertThat(curve.column("ctod_mm")[1]).isCloseTo(0.5, within(1e-12));
  }

  @Test
  void columnsAreMappedByNameNumberOrExpression() {
    CurveReader reader =
        STANDARD
            .withColumn(Quantity.STRAIN, "(far - near) / 400")
            .withColumn(Quantity.FORCE, "3")
            .withUnit(Quantity.FORCE, "kN")
            .withFactor(Quantity.FORCE, -2)
            .withColumn(Quantity.CTOD, "u tip")
            .withFactor(Quantity.CTOD, 2);
    Curve curve =
        read(reader, "near,far,rf,u tip,time,note\n0,0,0,0,0,a\n6,10,-5,0.25,1,b\n").curve();
    assertThat(curve.names()).containsExactly("strain", "force_N", "ctod_mm", "time");
    assertThat(curve.names().stream().map(name -> curve.column(name)[1]))
        .containsExactly(0.01, 1e4, 0.5, 1.0);
  }

  @Test
  void aUnitInDoubtIsNeverGuessed() {
    String percent = "strain,force\n0,0\n2.5,1\n";
    assertThatThrownBy(() -> read(STANDARD, percent))
        .hasMessageContaining("looks like a percentage");
    assertThat(
            read(STANDARD.withUnit(Quantity.STRAIN, "percent"), percent).curve().column("strain"))
        .containsExactly(0, 0.025);
    assertThat(read(STANDARD, "strain,force\n0,0\n0.8,1\n").warnings())
        .singleElement()
        .asString()
        .contains("strain-unit");
    String tonnes = "strain,force [t]\n0,0\n0.1,1\n";
    assertThatThrownBy(() -> read(STANDARD, tonnes)).hasMessageContaining("unknown unit");
    String kilo = "strain,force [kN]\n0,0\n0.1,1\n";
    assertThatThrownBy(() -> read(STANDARD.withUnit(Quantity.FORCE, "N"), kilo))
        .hasMessageContaining("in kN, not N");
    assertThatThrownBy(() -> read(STANDARD.withColumn(Quantity.FORCE, "2 * force"), kilo))
        .hasMessageContaining("give the unit");
    assertThatThrownBy(() -> STANDARD.withUnit(Quantity.FORCE, "mN"))
        .isInstanceOf(InputException.class);
  }

  @Test
  void aColumnInDoubtIsNeverGuessed() {
    assertThatThrownBy(() -> read(STANDARD, "0,0\n0.1,1\n"))
        .hasMessageContaining("column1, column2");
    assertThatThrownBy(() -> read(STANDARD, "strain,force,load\n0,0,0\n"))
        .hasMessageContaining("both");
    assertThatThrownBy(
            () -> read(STANDARD.withColumn(Quantity.FORCE, "forse"), "strain,force\n0,0\n"))
        .hasMessageContaining("Did you mean \"force\"");
  }

  @Test
  void aColumnWithAGapIsLeftOutWithAWarningUnlessItIsNamed() {
    String text = "strain,force,cmod\n0,0,0\n0.01,5,\n0.02,6,0.4\n";
    CurveFile file = read(STANDARD, text);
    assertThat(file.curve().names()).containsExactly("strain", "force_N");
    assertThat(file.warnings()).singleElement().asString().contains("column-left-out", "cmod");
    assertThat(read(STANDARD.withColumn(Quantity.CMOD, "cmod"), text).curve().column("cmod_mm"))
        .containsExactly(0, 0.4);
  }

  @Test
  void aForceCutOffInsideItsDigitsIsNotACollapse() {
    CurveFile file = read(STANDARD, "strain,force\n0,0\n0.01,1.20e7\n0.02,1.25e7\n0.03,1.2");
    assertThat(file.curve().column("force_N")).containsExactly(0, 1.2e7, 1.25e7);
    assertThat(file.warnings()).singleElement().asString().contains("cut off");
  }

  @Provide
  Arbitrary<List<String>> scraps() {
    return Arbitraries.of(
            "\n",
            "\n",
            "\n",
            " ",
            "  1",
            " 2.5",
            " -1.E+03",
            " NoValue",
            " NaN",
            "1e999",
            ",",
            "(",
            "strain",
            "\n     X   strain\n",
            " for set ",
            " and time ",
            "\n total force (fx) for set A and time 1.\n",
            "\n stresses (elem, integ.pnt.,sxx) for set A and time 2\n",
            "\nINCREMENT 1 SUMMARY\n",
            "\nS T E P 99999999999 A\n",
            "\nTHE FOLLOWING TABLE IS PRINTED FOR SET ",
            "\nNODE FOOT- U1\n",
            "FOOT-",
            "\nTOTAL TIME COMPLETED",
            "\nJ - I N T E G R A L  E S T I M A T E S\n",
            " -1- ",
            "\nTHE ANALYSIS HAS BEEN COMPLETED\n",
            "\n1 1 1 0 1 1 ",
            " 00:00:01",
            "\n***ERROR")
        .list()
        .ofMaxSize(40);
  }

  @Property(tries = 1500, seed = "1")
  void anyTextGivesColumnsOrAClearError(
      @ForAll("scraps") List<String> scraps, @ForAll OutputFormat format) {
    try {
      SolverOutput output = SolverOutput.parse("f", String.join("", scraps), format);
      assertThat(STANDARD.withColumn(Quantity.STRAIN, "1").read(output).curve().size())
          .isPositive();
    } catch (InputException refused) {
      assertThat(refused).hasMessageStartingWith("f");
    }
  }

  @Test
  void aColumnMayBeNamedWithItsUnitAsInTheHeader() {
    CurveReader reader = STANDARD.withColumn(Quantity.STRAIN, "Gauge (%)");
    assertThat(read(reader, "Gauge (%),Load\n0,0\n2.5,1\n").curve().column("strain")[1])
        .isCloseTo(0.025, within(1e-15));
  }
}
