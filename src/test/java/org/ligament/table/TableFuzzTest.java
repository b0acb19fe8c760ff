package org.ligament.table;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.stream.IntStream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.ligament.common.InputException;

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
