package org.ligament.report.chart;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class BandsTest {
  @ParameterizedTest
  @CsvSource({
    "0.31, 1.18, 0.3, 1.2, 9",
    "-3, 14, -4, 14, 9",
    "0.0024, 0.072, 0.002, 0.1, 10",
    "0.011, 4, 0.01, 5, 8"
  })
  void roundEdgesCoverTheValues(double low, double high, double first, double last, int count) {
    Bands bands = Bands.covering(low, high);
    assertThat(bands.edge(0)).isCloseTo(first, withinPercentage(1e-9));
    assertThat(bands.edge(bands.count())).isCloseTo(last, withinPercentage(1e-9));
    assertThat(bands.count()).isEqualTo(count);
    assertThat(bands.band(low)).isZero();
    assertThat(bands.band(10 * high)).isEqualTo(count - 1);
  }
}
