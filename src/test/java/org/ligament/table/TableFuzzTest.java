package org.ligament.table;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.ligament.common.InputException;
import org.ligament.table.export.Sheet;
import org.ligament.table.export.SheetFormat;

class TableFuzzTest {
  @Provide
  Arbitrary<String> tableLikeText() {
    return Arbitraries.of(
            "x", "y", "1", "0.5", "2,5", "1.000", "e", "D-3", ",", ",", ";", "\t", " ", "|", "\"",
            "\n", "\n", "\r", "#", "-", "(mm)", "[", "Total", "\uFEFF", "\u00A0")
        .list()
        .ofMaxSize(60)
        .map(parts -> String.join("", parts));
  }

  @Property(seed = "1", tries = 2000)
  void anyTextGivesNumbersOrAClearError(@ForAll("tableLikeText") String text) {
    assertNumbersOrError(text.getBytes(StandardCharsets.UTF_8));
  }

  @Property(seed = "2")
  void soDoAnyBytes(@ForAll byte[] content) {
    assertNumbersOrError(content);
  }

  /** Sizes at which a parser that reads anything twice for each character would not finish. */
  @ParameterizedTest
  @ValueSource(strings = {"\"", ",\"a", "\"\"", " ", ",", "\n", "1", "-", "(", "a ", "#\n", "x\n"})
  @Timeout(value = 60, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
  void soDoesAMillionOfAnything(String piece) {
    String run = piece.repeat(1_000_000 / piece.length());
    for (String text :
        List.of(run, "x" + run + "(m) y z\n1 2 3\n", "x,y\n1,2\n" + run, "x;y\n1,5;2" + run)) {
      assertNumbersOrError(text.getBytes(StandardCharsets.UTF_8));
    }
  }

  @Property(seed = "4", tries = 300)
  void soDoesADamagedWorkbook(@ForAll long seed) throws IOException {
    Random random = new Random(seed);
    List<Sheet.Cell> row = List.of(Sheet.Cell.number(1.5, 2), Sheet.Cell.text("a"));
    byte[] sound =
        SheetFormat.XLSX.write(new Sheet("", List.of("x", "y"), List.of(row, row), Map.of()));
    // The damage is inside the archive's parts, where their checksums would not hide it.
    ByteArrayOutputStream damaged = new ByteArrayOutputStream();
    try (ZipFile in = ZipFile.builder().setByteArray(sound).get();
        ZipOutputStream out = new ZipOutputStream(damaged)) {
      for (var entry : Collections.list(in.getEntries())) {
        byte[] part = in.getInputStream(entry).readAllBytes();
        if (random.nextInt(4) == 0) {
          part[random.nextInt(part.length)] = (byte) "09-AZ<\"e".charAt(random.nextInt(8));
        }
        out.putNextEntry(new ZipEntry(entry.getName()));
        out.write(part);
      }
    }
    assertNumbersOrError(damaged.toByteArray());
  }

  @Property(seed = "5", tries = 1000)
  void everyMixOfConventionsGivesTheNumbersThatWereSaved(@ForAll long seed) {
    Random random = new Random(seed);
    String separator = any(random, ",", ", ", ";", "\t", "   ", " | ");
    String mark = separator.contains(",") ? "." : any(random, ".", ",");
    String quote = separator.contains("|") ? "" : any(random, "", "\"");
    String format = any(random, "%.4f", "%.6E", "%.17g");
    List<String> lines = new ArrayList<>();
    lines.add(any(random, "", "Results of 12 runs", "# saved in 2024, by run 7"));
    lines.add(String.join(separator, "x", "y", "z"));
    lines.add(any(random, "", String.join(separator, "mm", "[-]", "MPa")));
    double[][] saved = new double[1 + random.nextInt(6)][3];
    for (double[] row : saved) {
      List<String> cells = new ArrayList<>();
      for (int k = 0; k < row.length; k++) {
        String text = String.format(Locale.ROOT, format, 1000 * random.nextGaussian());
        row[k] = Double.parseDouble(text);
        cells.add(quote + text.replace(".", mark).replace("E", any(random, "E", "D")) + quote);
      }
      lines.add(String.join(separator, cells));
    }
    byte[] content =
        String.join(any(random, "\n", "\r\n", "\r"), lines)
            .getBytes(Charset.forName(any(random, "UTF-8", "UTF-16", "UTF-16LE")));
    NumericRows rows = Table.parse("t", content).numbers(List.of("x", "y", "z"));
    assertThat(IntStream.range(0, rows.size()).mapToObj(rows::row))
        .as(String.join("\n", lines))
        .containsExactly(saved);
  }

  private static String any(Random random, String... choices) {
    return choices[random.nextInt(choices.length)];
  }

  private static void assertNumbersOrError(byte[] content) {
    try {
      Table table = Table.parse("t", content);
      NumericRows rows =
          table.find("x").isPresent() ? table.numbers(List.of("x")) : table.numbersAt(0);
      assertThat(rows.size() + rows.leftOut().size()).isEqualTo(table.rowCount());
      IntStream.range(0, rows.size()).forEach(row -> assertThat(rows.value(row, 0)).isFinite());
    } catch (InputException e) {
      assertThat(e).hasMessageStartingWith("t");
    }
  }

  @Property(seed = "3", tries = 1000)
  void writtenNumbersReadBackExactly(@ForAll long bits, @ForAll int thousandths) {
    double any = Double.longBitsToDouble(bits * 0x9E3779B97F4A7C15L);
    double[] row = {Double.isFinite(any) ? any : 0, thousandths / 1000.0, thousandths / 3e9};
    String csv =
        new CsvWriter()
            .row(List.of("a", "b", "c"))
            .number(row[0])
            .number(row[1])
            .number(row[2])
            .toString();
    assertThat(Table.parse("t", csv).numbersAt(0, 1, 2).row(0)).containsExactly(row);
  }
}
