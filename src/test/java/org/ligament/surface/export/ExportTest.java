package org.ligament.surface.export;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.ligament.surface.Samples.grid;
import static org.ligament.surface.Samples.levels;

import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.ligament.common.Json;
import org.ligament.common.Warning;
import org.ligament.expression.Expression;
import org.ligament.expression.Scope;
import org.ligament.surface.Fit;
import org.ligament.surface.FitOptions;
import org.ligament.surface.PublishedSurfaces;
import org.ligament.surface.Samples;
import org.ligament.surface.Surface;
import org.ligament.surface.SurfaceJson;
import org.ligament.surface.export.Export.Format;
import org.ligament.table.Table;

class ExportTest {
  private static final FitOptions QUADRATIC = FitOptions.terms("quadratic");

  private static String text(
      Format format, boolean natural, OptionalInt digits, Surface... surfaces) {
    return new String(
        new Export(List.of(surfaces), format, natural, digits).content(""), StandardCharsets.UTF_8);
  }

  private static Map<String, Double> column(String csv, int column) {
    Table table = Table.parse("export", csv);
    Map<String, Double> values = new HashMap<>();
    IntStream.range(0, table.rowCount())
        .mapToObj(table::cells)
        .filter(row -> !row.get(column).isEmpty())
        .forEach(row -> values.put(row.get(0), Double.valueOf(row.get(column))));
    return values;
  }

  /** Evaluates the terms and coefficients that a reader of the table sees. */
  private static double asPrinted(String csv, Map<String, Double> point) {
    return column(csv, 1).entrySet().stream()
        .mapToDouble(
            row -> row.getValue() * Expression.parse(row.getKey()).evaluate(Scope.of(point)))
        .sum();
  }

  private static Surface offsetParabola() {
    return Fit.of(
            grid(
                List.of("D"),
                p -> 1 + 0.2 * (p[0] - 610) / 5 + 0.3 * Math.pow((p[0] - 610) / 5, 2),
                levels(605, 607.5, 610, 612.5, 615)),
            QUADRATIC)
        .surface();
  }

  @Test
  void theTableReadsOneToSixWithNoDoubledSquares() {
    Surface surface =
        Fit.of(
                grid(
                    List.of("a", "b"),
                    p ->
                        1
                            + 2 * p[0]
                            + 3 * p[1]
                            + 4 * p[0] * p[0]
                            + 5 * p[0] * p[1]
                            + 6 * p[1] * p[1],
                    levels(-1, 0, 1),
                    levels(-1, 0, 1)),
                QUADRATIC)
            .surface();
    for (boolean natural : List.of(false, true)) {
      assertThat(column(text(Format.CSV, natural, OptionalInt.empty(), surface), 1))
          .isEqualTo(Map.of("1", 1.0, "a", 2.0, "b", 3.0, "a^2", 4.0, "a*b", 5.0, "b^2", 6.0));
    }
  }

  @Test
  void fourDigitsInNaturalUnitsAreWrongAndSaySo() {
    OptionalInt four = OptionalInt.of(4);
    String csv = text(Format.CSV, true, four, offsetParabola());
    assertThat(asPrinted(csv, Map.of("D", 610.0))).isCloseTo(1.2, within(1e-9));
    assertThat(csv)
        .containsPattern(
            "Rounding: 4 significant digits, which changes the surface by up to 2\\d %");
    for (Format format :
        List.of(Format.CSV, Format.JSON, Format.XLSX, Format.MARKDOWN, Format.LATEX)) {
      assertThat(new Export(List.of(offsetParabola()), format, true, four).warnings())
          .extracting(Warning::code)
          .containsExactly("rounding-error");
    }
    assertThat(new Export(List.of(offsetParabola()), Format.CSV, false, four).warnings()).isEmpty();
  }

  @Test
  void byDefaultThereAreEnoughDigits() {
    Surface surface =
        Fit.of(
                grid(
                    List.of("D"), p -> Math.exp((p[0] - 610) / 7), levels(605, 607, 610, 613, 615)),
                FitOptions.terms("cubic"))
            .surface();
    String csv = text(Format.CSV, true, OptionalInt.empty(), surface);
    for (double diameter = 605; diameter <= 615; diameter += 0.5) {
      assertThat(asPrinted(csv, Map.of("D", diameter)))
          .isCloseTo(surface.value(diameter), withinPercentage(0.01));
    }
  }

  @Test
  void theStatedEquationAndCodingGiveTheSurface() {
    Surface surface =
        Fit.of(
                Samples.collapse(),
                QUADRATIC.withLogResponse(true).withLogFactors(List.of("d_over_t")))
            .surface();
    for (boolean natural : List.of(false, true)) {
      var form = Printed.of(surface, natural, OptionalInt.empty()).form();
      Map<String, Double> values = new HashMap<>(Map.of("d_over_t", 22.0, "ovality", 0.004));
      for (String line : Description.coding(surface, form)) {
        values.put(
            line.substring(0, 2), Expression.parse(line.substring(5)).evaluate(Scope.of(values)));
      }
      String rightSide = Description.equation(surface, form).replace("pressure_ratio = ", "");
      // From statsmodels.
      assertThat(Expression.parse(rightSide).evaluate(Scope.of(values)))
          .isCloseTo(0.602260215844, withinPercentage(0.005));
    }
  }

  @Test
  void everyTextFormatStatesWhatItsReaderNeeds() {
    Surface surface =
        Fit.of(Samples.collapse().withUnits(Map.of("ovality", "mm/mm")), QUADRATIC).surface();
    for (Format format : Format.values()) {
      if (format != Format.XLSX) {
        assertThat(text(format, false, OptionalInt.empty(), surface).toLowerCase(Locale.ROOT))
            .as(format.toString())
            .contains(
                "equation",
                "coding",
                "mm/mm",
                "window",
                "5 to 50",
                "0.995927",
                "collapse-pressure.csv");
      }
    }
  }

  @Test
  void severalSurfacesShareOneTable() {
    Surface[] all =
        PublishedSurfaces.NAMES.stream().map(Surface::published).toArray(Surface[]::new);
    String csv = text(Format.CSV, false, OptionalInt.empty(), all);
    assertThat(csv)
        .startsWith("term,solid_t20_global,")
        .contains(
            "# Coding (shell_t15_global, shell_t15_local): x1 = a / 4 - 1; x2 = length / 100 - 1");
    assertThat(column(csv, 5)).isEqualTo(Surface.published("shell_t20_global").coefficients());
  }

  @Test
  void jsonCanBeImportedWithItsRounding() {
    Surface surface = Fit.of(Samples.collapse(), QUADRATIC).surface();
    assertThat(
            SurfaceJson.read("s", text(Format.JSON, false, OptionalInt.empty(), surface))
                .predict(22, 0.004))
        .isEqualTo(surface.predict(22, 0.004));
    String rounded = text(Format.JSON, true, OptionalInt.of(3), surface);
    assertThat(Json.read("s", rounded, 1).at("/natural_coefficients/1").doubleValue())
        .isEqualTo(1.39);
  }

  @Test
  void namesStayText() {
    List<String> names = List.of("=cmd", "a|<b>", "x,@y", "\\input{z}_%");
    double[] two = levels(1, 2);
    Surface surface =
        Fit.of(
                grid(names, p -> p[0] + p[1] * p[2] + p[3], two, two, two, two),
                FitOptions.terms("linear"))
            .surface();
    String csv = text(Format.CSV, false, OptionalInt.empty(), surface);
    assertThat(csv).contains("\n'=cmd,");
    csv.lines()
        .filter(line -> line.startsWith("#"))
        .forEach(line -> assertThat(line).doesNotContainPattern("[,;] *[=+@-]"));
    assertThat(text(Format.MARKDOWN, false, OptionalInt.empty(), surface))
        .contains("| a\\|\\<b\\> |")
        .doesNotContain("<b>");
    assertThat(text(Format.LATEX, false, OptionalInt.empty(), surface))
        .contains("\\textbackslash{}input\\{z\\}\\_\\% &")
        .doesNotContain("\\input");
  }

  @Test
  void aRatioIsBracketedWhereItsPowerCouldBeMisread() {
    Surface surface =
        Fit.of(grid(List.of("D/t"), p -> 1 / p[0], levels(1, 2, 3)), FitOptions.terms("quadratic"))
            .surface();
    assertThat(text(Format.MARKDOWN, false, OptionalInt.empty(), surface))
        .contains("| D/t |", "| (D/t)^2 |");
    assertThat(text(Format.CSV, false, OptionalInt.empty(), surface)).contains("\nD/t^2,");
  }

  @Test
  void aSharedTableSaysHowToReadAMultiplicativeColumn() {
    Surface product =
        Fit.of(
                grid(List.of("a"), p -> 10 * p[0], levels(3, 4, 6)),
                FitOptions.terms("multiplicative"))
            .surface()
            .named("product");
    String coded = text(Format.CSV, false, OptionalInt.empty(), product, offsetParabola());
    assertThat(column(coded, 1)).containsEntry("a@6", 1.5);
    assertThat(coded).contains("factor@level is r_i/r0 at", "where it is r0: a = 4");
    String natural = text(Format.CSV, true, OptionalInt.empty(), product, offsetParabola());
    assertThat(column(natural, 1)).containsEntry("a@6", 60.0);
    assertThat(natural).contains("factor@level is r_i at");
  }

  @Test
  void saysWhySurfacesCannotShareOrComeFromOneFile() {
    Surface one = offsetParabola().named("one");
    assertThatThrownBy(() -> text(Format.CSV, false, OptionalInt.empty(), one, one))
        .hasMessageContaining("two of these surfaces are called \"one\"");
    String both = text(Format.JSON, false, OptionalInt.empty(), one, one.named("two"));
    assertThatThrownBy(() -> SurfaceJson.read("both.json", both))
        .hasMessageContaining("an export of several surfaces");
  }
}
