package org.ligament.surface;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.ligament.surface.Samples.levels;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.ligament.common.Bundled;
import org.ligament.common.InputException;
import org.ligament.common.Json;
import org.ligament.expression.Scope;
import org.ligament.table.NumericRows;
import org.ligament.table.Table;
import org.ligament.testing.Needs;

class SurfaceTest {
  private static List<Surface> ofEveryKind() {
    FitOptions quadratic = FitOptions.terms("quadratic");
    Observations odd =
        Samples.grid(
            List.of("D/t", "a*b"),
            p -> 1 + p[0] * p[1] + Math.sin(p[0]),
            levels(1, 2, 3),
            levels(-3, -2, -1));
    return List.of(
        Fit.of(
                Samples.collapse(),
                quadratic
                    .withLogResponse(true)
                    .withLogFactors(List.of("ovality"))
                    .stayingBelow(0.9))
            .surface(),
        Fit.of(odd, quadratic.codedByBase().throughBase()).surface(),
        MultiplicativeFitTest.sagbend(),
        Surface.published("shell_t15_local"));
  }

  private static double[] beyondTheWindow(Surface surface) {
    return surface.axes().stream().mapToDouble(axis -> axis.at(1.1)).toArray();
  }

  @Test
  void aSavedSurfaceIsTheSame(@TempDir Path folder) {
    for (Surface surface : ofEveryKind()) {
      surface.write(folder.resolve("s.json"));
      Surface read = Surface.read(folder.resolve("s.json"));
      assertThat(SurfaceJson.write(read)).isEqualTo(SurfaceJson.write(surface));
      assertThat(read.predict(beyondTheWindow(read)))
          .isEqualTo(surface.predict(beyondTheWindow(read)));
    }
  }

  @Test
  void itsExpressionAndItsNaturalFormAreTheSameFunction() {
    for (Surface surface : ofEveryKind()) {
      double[] point = beyondTheWindow(surface);
      Map<String, Double> values = new HashMap<>();
      IntStream.range(0, point.length)
          .forEach(k -> values.put(surface.parameters().get(k), point[k]));
      assertThat(surface.body().orElseThrow().evaluate(Scope.of(values)))
          .isCloseTo(surface.value(point), withinPercentage(1e-10));
      assertThat(surface.form().natural().value(point))
          .isCloseTo(surface.value(point), withinPercentage(1e-9));
      assertThat(surface.outsideValidity(point).orElseThrow()).contains(" is outside ");
    }
  }

  @Test
  void aDamagedFileIsRefused() {
    String sound = Bundled.text("published/shell_t20_global.json");
    Map<String, String> damage =
        Map.of(
            "\"scale\": 4",
            "\"scale\": 0",
            "\"a\": -0.0388",
            "\"a\": \"x\"",
            "\"a^2\"",
            "\"b^2\"",
            "\"low\": 3",
            "\"low\": 9",
            "\"factors\"",
            "\"f\"");
    damage.forEach(
        (from, to) ->
            assertThatThrownBy(() -> SurfaceJson.read("s.json", sound.replace(from, to)))
                .isInstanceOf(InputException.class)
                .hasMessageStartingWith("s.json: not a sound surface"));
  }

  @Provide
  Arbitrary<String> savedSurfaces() {
    return Arbitraries.of(
        ofEveryKind().stream().map(surface -> Json.write(SurfaceJson.write(surface))).toList());
  }

  @Property(seed = "1", tries = 400)
  void anyEditGivesAUsableSurfaceOrAClearError(
      @ForAll("savedSurfaces") String sound,
      @ForAll @IntRange(max = 9999) int place,
      @ForAll @IntRange(max = 6) int edit) {
    List<MatchResult> values =
        Pattern.compile("\"[^\"]*\"|-?\\d[-\\d.E]*").matcher(sound).results().toList();
    MatchResult value = values.get(place % values.size());
    String replacement = List.of("0", "-1", "1e999", "\"\"", "null", "[]", "{}").get(edit);
    try {
      Surface surface =
          SurfaceJson.read(
              "s.json",
              sound.substring(0, value.start()) + replacement + sound.substring(value.end()));
      assertThat(SurfaceJson.write(surface).path("coefficients")).isNotEmpty();
      assertThat(
              surface.predict(surface.axes().stream().mapToDouble(Axis::low).toArray()).inWindow())
          .isTrue();
    } catch (InputException e) {
      assertThat(e).hasMessageStartingWith("s.json");
    }
  }

  @Test
  void thePublishedSurfacesHaveSandviksCoefficients() {
    NumericRows table =
        Table.read(Needs.sharedData("published/strain-capacity-surfaces.csv"))
            .numbers(PublishedSurfaces.NAMES);
    for (int k = 0; k < PublishedSurfaces.NAMES.size(); k++) {
      assertThat(Surface.published(PublishedSurfaces.NAMES.get(k)).coefficients().values())
          .containsExactlyElementsOf(Arrays.stream(table.column(k)).boxed().toList());
    }
  }

  /** By hand from Paper 3's Table 3: y1 = 0.25 and y3 = -1, with the others at their base. */
  @Test
  void thePublishedSurfacesHaveSandviksCodingAndTwoTurnNegative() {
    assertThat(Surface.published("shell_t20_global").value(5, 175, 0, 1))
        .isCloseTo(0.0105 - 0.0388 / 4 + 0.0142 + 0.0413 / 16 + 0.0078 - 0.0303 / 4, within(1e-15));
    assertThat(Surface.published("shell_t15_global").value(4, 100, 0.25, 1)).isEqualTo(0.0107);
    assertThat(Surface.published("solid_t20_local").value(4, 150, 0.25, 0.07)).isEqualTo(0.0122);
    assertThat(Surface.published("shell_t15_global").warnings())
        .extracting("code")
        .containsExactly("surface-negative");
    assertThat(Surface.published("shell_t20_global").warnings())
        .extracting("code")
        .containsExactly("surface-negative");
  }

  /** The D-optimal design for a parabola has equal shares at the ends and the middle. */
  @Test
  void suggestsTheRunsThatADesignLacks() {
    Fit fit =
        Fit.of(
            Samples.line(levels(0, 0.1, 1, 9, 9.9, 10), 1, 2, 3, 5, 4, 7),
            FitOptions.terms("quadratic"));
    assertThat(fit.suggestRuns(1)).containsExactly(levels(5));
    Observations corners =
        Observations.of(
            "y",
            List.of("a", "b"),
            List.of(levels(0, 0), levels(0, 1), levels(1, 0), levels(0.5, 0.5)),
            levels(1, 2, 3, 5));
    assertThat(Fit.of(corners, FitOptions.terms("interactions")).suggestRuns(1))
        .containsExactly(levels(1, 1));
  }
}
