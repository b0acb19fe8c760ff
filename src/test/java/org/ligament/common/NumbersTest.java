package org.ligament.common;

import static org.assertj.core.api.Assertions.assertThat;

import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class NumbersTest {
  @Test
  void writesTheShortFormThatPeopleType() {
    assertThat(Numbers.exact(4)).isEqualTo("4");
    assertThat(Numbers.exact(100.5)).isEqualTo("100.5");
    assertThat(Numbers.exact(1.5e-7)).isEqualTo("1.5e-7");
    assertThat(Numbers.exact(2.07e11)).isEqualTo("2.07e11");
    assertThat(Numbers.rounded(0.0112949, 3)).isEqualTo("0.0113");
    assertThat(Numbers.scientific(0.0021, 3)).isEqualTo("2.10e-3");
    assertThat(Numbers.scientific(0.5, 3)).isEqualTo("5.00e-1");
    assertThat(Numbers.brief(817990000, 4)).isEqualTo("8.18e8");
    assertThat(Numbers.fixed(2.7895, 2)).isEqualTo("2.79");
  }

  @Property(seed = "1")
  void exactTextReadsBackAsTheSameDouble(@ForAll long bits) {
    double value = Double.longBitsToDouble(bits * 0x9E3779B97F4A7C15L);
    double read = Double.parseDouble(Numbers.exact(value));
    assertThat(read == value || (Double.isNaN(read) && Double.isNaN(value))).isTrue();
  }
}
