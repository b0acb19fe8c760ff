package org.ligament.surface.export;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.OptionalInt;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.dhatim.fastexcel.reader.Cell;
import org.dhatim.fastexcel.reader.CellType;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.Row;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.ligament.expression.Expression;
import org.ligament.expression.Scope;
import org.ligament.surface.Surface;

/** Recalculates the workbook's formulas, by reading them as expressions. */
class CalculatorTest {
  private static final Pattern SUM = Pattern.compile("SUM\\(B(\\d+):B(\\d+)\\)");

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void givesEachSurfaceAtTheValuesTypedIn(boolean natural) throws IOException {
    List<Surface> surfaces = AwkwardSurfaces.all();
    byte[] content =
        new Export(surfaces, Export.Format.XLSX, natural, OptionalInt.empty()).content("");
    for (int k = 0; k < surfaces.size(); k++) {
      Map<String, Expression> cells = cells(content, "Table", "table_");
      cells.putAll(cells(content, "Calculator " + (k + 1), ""));
      for (double[] point : AwkwardSurfaces.points()) {
        IntStream.range(0, point.length)
            .forEach(i -> cells.put("b" + (5 + i), Expression.of(point[i])));
        assertThat(Expression.parse("b1").evaluate(Scope.EMPTY.withDefinitions(cells)))
            .isCloseTo(surfaces.get(k).value(point), withinPercentage(1e-10));
      }
    }
  }

  private static Map<String, Expression> cells(byte[] content, String sheet, String prefix)
      throws IOException {
    Map<String, Expression> cells = new HashMap<>();
    try (ReadableWorkbook workbook = new ReadableWorkbook(new ByteArrayInputStream(content))) {
      for (Row row : workbook.findSheet(sheet).orElseThrow().read()) {
        for (Cell cell : row.stream().filter(cell -> cell != null).toList()) {
          String name = prefix + cell.getAddress().toString().toLowerCase(Locale.ROOT);
          if (cell.getType() == CellType.NUMBER) {
            cells.put(name, Expression.of(cell.asNumber().doubleValue()));
          } else if (cell.getFormula() != null
              && !cell.getFormula().startsWith("IF(COUNT(B5:B7)=3,IF(AND(B5>=D5,E5>=B5,")) {
            cells.put(name, translated(cell.getFormula()));
          }
        }
      }
    }
    return cells;
  }

  private static Expression translated(String formula) {
    String written =
        SUM.matcher(formula)
            .replaceAll(
                range ->
                    IntStream.rangeClosed(
                            Integer.parseInt(range.group(1)), Integer.parseInt(range.group(2)))
                        .mapToObj(row -> "B" + row)
                        .collect(Collectors.joining("+", "(", ")")));
    return Expression.parse(
        written.replace("LN(", "log(").replace('!', '_').toLowerCase(Locale.ROOT));
  }
}
