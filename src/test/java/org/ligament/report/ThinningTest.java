package org.ligament.report;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class ThinningTest {
  private static List<Integer> upTo(int size) {
    return IntStream.range(0, size).boxed().toList();
  }

  @Test
  void aSpreadIsEvenFromTheFirstToTheLast() {
    assertThat(Thinning.spread(upTo(10), 4)).containsExactly(0, 3, 6, 9);
    assertThat(Thinning.spread(upTo(0), 4)).isEmpty();
  }

  @Test
  void theKeptItemIsDrawnOnceAndInOrder() {
    for (int size = 1; size <= 20; size++) {
      for (int kept = 0; kept < size; kept++) {
        assertThat(Thinning.spread(upTo(size), 4, kept))
            .hasSize(Math.min(size, 4))
            .contains(kept)
            .doesNotHaveDuplicates()
            .isSorted();
      }
    }
  }
}
