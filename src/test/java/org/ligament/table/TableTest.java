package org.ligament.table;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.List;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.ligament.common.InputException;
import org.ligament.common.Problem;
import org.ligament.common.Warning;

class TableTest {
  private static final List<String> COLUMNS = List.of("depth", "wall_strain");

  private static NumericRows read(String text) {
    return Table.parse("t.csv", text).numbers(COLUMNS);
  }

  private static void assertCleanResult(NumericRows rows) {
    assertThat(rows.column(0)).containsExactly(3, 4.5, 1250);
    assertThat(rows.column(1)).containsExactly(0.25, -0.001, 2);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "depth,wall_strain\n3,0.25\n4.5,-0.001\n1250,2\n",
        "depth,wall_strain\r3,0.25\r\n\r\n  \n4.5,-1e-3\r1250,2",
        "depth;wall_strain\n3;0,25\n4,5;-0,001\n1250;2\n",
        "sep=;\ndepth;wall_strain;\n3,000;0,25;\n4,5;-1,0E-03;\n1.250,0;2;\n;;\n",
        "depth\twall_strain\n3\t0,25\n4,5\t−0,001\n1\u00A0250\t2\n",
        "depth,\twall_strain\n3,\t0.25\n4.5,\t-0.001\n1250,\t2\n",
        "  depth   wall_strain\n  3.  2.5D-01\n\t4.5 -1.0d-3 # checked\n 1.25E+003 2\n",
        "depth wall_strain\n3 0,25\n4,5 -0,001\n1250 2\n",
        "Depth (mm)   Wall strain (-)\n3 0.25\n4.5 -0.001\n1250 2\n",
        "depth [mm] wall_strain [-]\n3 0.25\n4.5 -0.001\n1250 2\n",
        "# made by a script\n# depth wall_strain\n3 0.25\n# again\n4.5 -0.001\n1250 2\n",
        "\"depth\",\"wall_strain\"\n\"3\",\"0.25\"\n\"4.5\",\"-0.001\"\n\"1,250\",\"2\"\n",
        "depth,wall_strain\n3,\"0,25\"\n\"4,5\",\"-0,001\"\n1250,2\n",
        "Girth welds, 2024\nRows,3\n\n DEPTH , Wall Strain \nmm,mm/mm\n3,.25\n4.5,-.001\n1250,2\n",
        "depth,wall_strain\nfathom,furlong\n3,0.25\n4.5,-0.001\n1250,2\n",
        "Input,Output\ndepth,wall_strain\n３,0.25\n4.5,-0.001\n1250,2\n",
        "wall_strain,note,depth\n0.25,\"a, \"\"b\"\"\n7,8,9\",3\n-0.001,12\" pipe,4.5\n2,,1250\n",
        "depth,wall_strain,note\n3,0.25\n4.5,-0.001,see 1 2 3\n1250,2\n",
        "| depth | wall_strain |\n| --- | --: |\n| 3 | 0.25 |\n| 4.5 | -0.001 |\n| 1250 | 2 |\n",
        "```csv\ndepth,wall_strain\n3,0.25\n4.5,-0.001\n1250,2\n```\n"
      })
  void everyWayOfSavingGivesTheCleanResult(String text) {
    NumericRows rows = read(text);
    assertCleanResult(rows);
    assertThat(rows.warnings()).isEmpty();
  }

  @ParameterizedTest
  @CsvSource({
    "UTF-8,true,dybde_å",
    "UTF-16LE,true,глубина",
    "UTF-16BE,true,深さ",
    "UTF-16LE,false,σ",
    "UTF-16BE,false,a",
    "UTF-32LE,true,a",
    "windows-1252,false,dybde_å",
    "windows-1251,false,глубина",
    "windows-1250,false,głębokość",
    "GBK,false,深度"
  })
  void findsColumnsInEveryEncoding(String charset, boolean mark, String name) {
    String text = (mark ? "\uFEFF" : "") + name + ",y\r\n3,0.25\r\n4.5,-0.001\r\n1250,2\r\n";
    Table table = Table.parse("t.csv", text.getBytes(Charset.forName(charset)));
    assertCleanResult(table.numbers(List.of(name, "y")));
  }

  @Test
  void aColumnOfZerosIsStillReal() {
    NumericRows rows = Table.parse("t.csv", "x\n" + "0.0\n".repeat(10_500) + "0.25\n").numbersAt(0);
    assertThat(rows.size()).isEqualTo(10_501);
    assertThat(rows.value(10_500, 0)).isEqualTo(0.25);
  }

  @Test
  void aSingleColumnMayHaveDecimalCommas() {
    assertThat(Table.parse("t.csv", "Wall strain\n0.25\n").numbers(List.of("wall_strain")).row(0))
        .containsExactly(0.25);
    assertThat(Table.parse("t.csv", "x\n0,25\n1,5\n").numbersAt(0).column(0))
        .containsExactly(0.25, 1.5);
  }

  @Test
  void rowsLeftOutAreCountedAndNamed() {
    NumericRows rows =
        read(
            """
            case,depth,wall_strain
            1,NaN,n/a
            2,3,0.25

            #N/A,4.5,-0.001
            4,5,
            case,depth,wall_strain
            5,1250,2
            Total,1262.5,2.249
            """);
    assertCleanResult(rows);
    assertThat(rows.line(2)).isEqualTo(8);
    assertThat(rows.leftOut()).extracting(Problem::line).containsExactly(2, 6, 7, 9);
    assertThat(rows.warnings().get(0).message())
        .contains("4 of 7 rows", "line 2 (depth is \"NaN\"", "line 6 (wall_strain is empty)");
  }

  @Test
  void aFirstRowOfWordsIsCountedToo() {
    NumericRows rows =
        read("case,depth,wall_strain\nA,failed,failed\nB,n/a,\nC,3,0.25\nD,4.5,-0.001\nE,1250,2\n");
    assertCleanResult(rows);
    assertThat(rows.leftOut()).extracting(Problem::line).containsExactly(2, 3);
  }

  @Test
  void onlyTypedTextIsAmbiguousInAWorkbook() throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (Workbook workbook = new Workbook(bytes, "test", "1.0")) {
      Worksheet sheet = workbook.newWorksheet("Results");
      sheet.value(0, 0, 22.501);
      sheet.value(0, 1, "22.501");
      sheet.value(0, 2, "0,5");
    }
    Table table = Table.parse("t.xlsx", bytes.toByteArray());
    assertThat(table.numbersAt(0, 2).row(0)).containsExactly(22.501, 0.5);
    assertThatThrownBy(() -> table.numbersAt(1)).hasMessageContaining("ambiguous");
  }

  @Test
  void keepsUnitsAndTellsNamesThatDifferInCase() {
    Table table = Table.parse("t.csv", "D [mm],d (m),log(x),F\n,,,kN\n1,2,3,4\n");
    assertThat(table.names()).containsExactly("D", "d", "log(x)", "F");
    NumericRows rows = table.numbers(List.of("d", "D", "f"));
    assertThat(rows.row(0)).containsExactly(2, 1, 4);
    assertThat(List.of(rows.unit(0), rows.unit(1), rows.unit(2))).containsExactly("m", "mm", "kN");
  }

  @Test
  void readsATableWithoutHeaderByPosition() {
    Table table = Table.parse("t.txt", "Run 7 of the girth weld\n3 0.25\n4.5 -0.001\n1250 2\n");
    assertThat(table.hasHeader()).isFalse();
    assertCleanResult(table.numbersAt(0, 1));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "depth\\twall_strain~1,234\\t5~|t.csv:2: \"1,234\" is ambiguous",
        "depth;wall_strain~1.234;0,5~|t.csv:2: \"1.234\" is ambiguous",
        "depth,wall_strain~3,0,25~4,5,1~|decimal commas",
        "depth,wall_strain~|no rows of numbers",
        "~ ~|is empty",
        "1,2~3,4~|no header",
        "depht,wall_strain~1,2~|Did you mean \"depht\"",
        "Depth,DEPTH,wall_strain~1,2,3~|column 1 (\"Depth\") or column 2",
        "depth,wall_strain~1,2 %~3,4 %~|wall_strain is \"2 %\"",
        "depth,wall_strain~1,2~wall_strain,depth~3,4~|t.csv:3: a second table"
      })
  void namesTheCauseOfARefusal(String text, String cause) {
    assertThatThrownBy(() -> read(text.replace("~", "\n").replace("\\t", "\t")))
        .isInstanceOf(InputException.class)
        .hasMessageContaining(cause);
  }

  @Test
  void readsTheFirstSheetWithATable() throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (Workbook workbook = new Workbook(bytes, "test", "1.0")) {
      workbook.newWorksheet("Notes").value(0, 0, "Results of 3 runs");
      for (String name : List.of("Results", "Old")) {
        Worksheet sheet = workbook.newWorksheet(name);
        sheet.value(1, 1, "Depth");
        sheet.value(1, 2, "wall strain");
        sheet.value(2, 1, 3);
        sheet.value(2, 2, "0,25");
        sheet.value(3, 1, 4.5);
        sheet.value(3, 2, -0.001);
        sheet.value(5, 1, 1250);
        sheet.value(5, 2, name.equals("Old") ? 9 : 2);
        sheet.value(5, 4, "a note beside the table");
      }
    }
    NumericRows rows = Table.parse("t.xlsx", bytes.toByteArray()).numbers(COLUMNS);
    assertCleanResult(rows);
    assertThat(rows.line(2)).isEqualTo(6);
    assertThat(rows.warnings()).extracting(Warning::code).containsExactly("several-sheets");
  }

  @Test
  void refusesBinaryFiles() {
    assertThatThrownBy(() -> Table.parse("t.xlsx", new byte[] {'P', 'K', 3, 4, 0, 0}))
        .hasMessageContaining("damaged workbook");
    assertThatThrownBy(() -> Table.parse("t.odb", new byte[] {1, 0, 0, 7, 9, 9, 9, 9}))
        .hasMessageContaining("binary");
  }

  @Test
  void writtenTablesHoldNoFormulaAndReadBack() {
    String csv =
        new ResultTable()
            .integerColumn("run")
            .realColumns(List.of("=cmd", "D", "d"))
            .textColumn("status")
            .add(1, new double[] {0.1 + 0.2, -4, 1e-7}, "@failed; \"twice\"")
            .add(2, 5, Double.NaN, null, "ok")
            .toCsv();
    assertThat(csv)
        .isEqualTo(
            """
            run,'=cmd,D,d,status
            1,0.30000000000000004,-4,1e-7,"'@failed; ""twice\"""
            2,5,,,ok
            """);
    Table table = Table.parse("runs.csv", csv);
    assertThat(table.numbers(List.of("=cmd")).column(0)).containsExactly(0.1 + 0.2, 5);
    assertThat(table.cells(0).get(4)).isEqualTo("@failed; \"twice\"");
  }

  @Test
  void aStrayByteDoesNotGarbleAFileInUtf8() {
    byte[] content = "# café?\nσ [µm],Δε [°C]\n1,2\n".getBytes(StandardCharsets.UTF_8);
    content[7] = (byte) 0xEB;
    Table table = Table.parse("t", content);
    assertThat(table.names()).containsExactly("σ", "Δε");
    assertThat(table.unit(0)).isEqualTo("µm");
  }
}
