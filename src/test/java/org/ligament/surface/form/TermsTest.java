package org.ligament.surface.form;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.ligament.common.InputException;

class TermsTest {
  private static final List<String> FACTORS = List.of("a", "D/t", "p*q");

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "linear|1,a,b",
        "squares|1,a,b,a^2,b^2",
        "interactions|1,a,b,a*b",
        "Quadratic|1,a,b,a^2,b^2,a*b",
        "cubic|1,a,b,a^2,b^2,a*b,a^3,b^3,a^2*b,a*b^2",
        "b|b",
        "b * a * b, a**3|a*b^2,a^3"
      })
  void spellsOutItsTerms(String typed, String terms) {
    List<String> factors = List.of("a", "b");
    assertThat(Terms.write(Terms.parse(typed, factors), factors)).isEqualTo(terms);
  }

  @Provide
  Arbitrary<String> termLikeText() {
    return Arbitraries.of("a", "a", "D/t", "`p*q`", "1", "2", "99", "^", "*", ",", " ", "`", "-")
        .list()
        .ofMaxSize(7)
        .map(parts -> String.join("", parts));
  }

  @Property(seed = "1", tries = 2000)
  void anyTextGivesTermsThatReadBackOrAnError(@ForAll("termLikeText") String text) {
    List<Term> terms;
    try {
      terms = Terms.parse(text, FACTORS);
    } catch (InputException e) {
      assertThat(e.getMessage()).isNotBlank();
      return;
    }
    assertThat(Terms.parse(Terms.write(terms, FACTORS), FACTORS)).isEqualTo(terms);
  }
}
