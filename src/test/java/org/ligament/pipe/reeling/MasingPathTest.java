package org.ligament.pipe.reeling;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.Random;
import org.junit.jupiter.api.Test;

class MasingPathTest {
  /** Springs with sliders, side by side, obey Masing's rule exactly, memory included (Iwan). */
  @Test
  void agreesWithSpringsAndSlidersOnAnyHistory() {
    double[] slips = {0.1, 0.3, 0.45, 0.7, 0.9};
    double[] stretch = new double[slips.length];
    Random random = new Random(1);
    MasingPath path = MasingPath.START;
    for (int step = 0; step < 2000; step++) {
      // Few distinct strains, so that loops often close exactly.
      double strain = (random.nextInt(21) - 10) / 10.0 * Math.min(1, (1 + step / 200) / 8.0);
      double expected = 0;
      for (int i = 0; i < slips.length; i++) {
        stretch[i] = Math.max(-slips[i], Math.min(slips[i], stretch[i] + strain - path.strain()));
        expected += stretch[i];
      }
      path = path.to(strain);
      double stress = path.value(e -> Arrays.stream(slips).map(slip -> Math.min(slip, e)).sum());
      assertThat(stress).as("step %d", step).isCloseTo(expected, within(1e-9));
    }
  }
}
