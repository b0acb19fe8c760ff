package org.ligament.surface.history;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.ligament.surface.Fit;
import org.ligament.surface.FitOptions;
import org.ligament.surface.Prediction;
import org.ligament.table.Table;

class SurfaceStoreTest {
  /**
   * y = x (1 ± 0.05), so the scatter at x = 100 is 5 and a 95 % interval about ±10. The RMS of x is
   * 58.
   */
  @Test
  void intervalsFollowAWeightExpressionAndWarnOfAWeightColumn(@TempDir Path folder) {
    StringBuilder csv = new StringBuilder("x,y,w\n");
    for (int x = 1; x <= 100; x++) {
      csv.append(x + "," + x * (x % 2 == 0 ? 1.05 : 0.95) + "," + 1.0 / (x * x) + "\n");
    }
    Table table = Table.parse("d.csv", csv.toString());
    SurfaceStore store = new SurfaceStore(folder);
    for (String weights : List.of("1/y^2", "w")) {
      Recipe recipe =
          new Recipe(
              "y",
              List.of("x"),
              FitOptions.terms("linear"),
              Optional.of(weights),
              Optional.empty(),
              Optional.empty());
      store.save(Fit.of(recipe.observe(table), recipe.options()), recipe);
    }
    Prediction at = store.version("y", 1).predict(100);
    assertThat(at.upper() - at.value()).isCloseTo(10, within(0.3));
    assertThat(store.version("y", 1).quality().orElseThrow().leaveOneOutError())
        .isCloseTo(0.05 * 58, within(0.1));
    assertThat(store.version("y", 2).warnings())
        .extracting("code")
        .contains("average-weight-intervals");
  }

  @Test
  void aConservativeShiftLeavesWeightedIntervalsAlone(@TempDir Path folder) {
    Table table = Table.parse("d.csv", "x,y\n1,1.2\n2,1.7\n3,3.6\n4,3.3\n5,5.9\n6,5.2\n");
    FitOptions linear = FitOptions.terms("linear");
    SurfaceStore store = new SurfaceStore(folder);
    for (FitOptions options : List.of(linear, linear.stayingBelow(1))) {
      Recipe recipe =
          new Recipe(
              "y", List.of("x"), options, Optional.of("1/y^2"), Optional.empty(), Optional.empty());
      store.save(Fit.of(recipe.observe(table), options), recipe);
    }
    Prediction plain = store.version("y", 1).predict(1);
    Prediction shifted = store.version("y", 2).predict(1);
    assertThat(shifted.value()).isLessThan(plain.value() - 0.3);
    assertThat(shifted.lower()).isCloseTo(plain.lower(), within(1e-12));
  }
}
