package org.ligament.study.probability;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.constraints.IntRange;
import org.ligament.common.InputException;
import org.ligament.reliability.distribution.Distribution;

class FamilyTest {
  @Provide
  Arbitrary<List<Double>> values() {
    return Arbitraries.of(
            0.0,
            1.0,
            -1.0,
            0.02,
            0.3,
            2.5,
            40.0,
            9e5,
            1e-12,
            1e12,
            1e-100,
            1e100,
            Double.NaN,
            Double.POSITIVE_INFINITY)
        .list()
        .ofSize(4);
  }

  @Property(tries = 3000, seed = "1")
  void anyParametersGiveOrderedQuantilesOrAClearError(
      @ForAll Family family,
      @ForAll @IntRange(max = 23) int choice,
      @ForAll("values") List<Double> values) {
    List<String> form = family.forms().get(choice % family.forms().size());
    Map<String, Double> given = new HashMap<>();
    if (choice >= 12) {
      given.put("lower", values.get(2));
      given.put("upper", values.get(3));
    }
    form.forEach(key -> given.put(key, values.get(form.indexOf(key))));
    Distribution distribution;
    try {
      distribution = family.of(given);
    } catch (InputException refused) {
      assertThat(refused.getMessage()).endsWith(".");
      return;
    }
    assertThat(distribution.fromStandardNormal(-6))
        .isLessThanOrEqualTo(distribution.fromStandardNormal(6));
  }
}
