package org.ligament.study;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.ligament.testing.Cli;

/**
 * Runs the papers' examples in {@code doe/}, cut down where they are long. Values that are not
 * called published were computed from the printed equations with SciPy and OpenTURNS 1.20.
 */
@Tag("long")
class PublishedExamplesTest {
  private static final String FORM = "reliability.methods=['form']";
  private static final String USAGE_BY_FORM = "calibrations.usage_factor.method='form'";
  private static final String USAGE_WITH_SURFACES = "calibrations.usage_factor.sweep.surfaces=1";

  @TempDir Path folder;

  private JsonNode run(String study, String... settings) {
    List<Object> words = new ArrayList<>(List.of("run", "doe/" + study + ".toml", "--json"));
    words.addAll(List.of("--out", folder));
    for (String setting : settings) {
      words.addAll(List.of("--set", setting));
    }
    return Cli.ok(words.toArray()).json();
  }

  private static double number(JsonNode node, String pointer) {
    assertThat(node.at(pointer).isNumber()).as(pointer).isTrue();
    return node.at(pointer).asDouble();
  }

  @Test
  void rahmansPipe() {
    JsonNode entries =
        run("rahman-pipe", "reliability.methods=['form','sorm']").path("reliability");
    double[] betas = {4.5259, 2.1252, 0.3507};
    double[] hohenbichler = {2.782e-6, 1.620e-2, 0.3578};
    for (int i = 0; i < betas.length; i++) {
      assertThat(number(entries.get(2 * i), "/beta")).isCloseTo(betas[i], within(1e-3));
      assertThat(number(entries.get(2 * i + 1), "/approximations/hohenbichler"))
          .isCloseTo(hohenbichler[i], withinPercentage(0.5));
    }
  }

  /** The paper concludes that the stress and the crack's size are what matter. */
  @Test
  void mechabsRanking() {
    JsonNode ratio =
        run("mechab-pressure", "reliability.sweep.mean_depth=0.7").at("/distributions/0");
    assertThat(number(ratio, "/samples")).isEqualTo(1e5);
    assertThat(ratio.path("influence").fieldNames()).toIterable().startsWith("stress", "depth");
  }

  /** Published: tolerable size falls with the cycles and with the probability of survival. */
  @Test
  void ernstsTolerableDefects() {
    String sweep = "calibrations.tolerable_depth.sweep.";
    JsonNode points =
        run(
                "ernst-reeling",
                "reliability.output_samples=20",
                sweep + "cycles=[1,2]",
                sweep + "length=50")
            .at("/calibrations/tolerable_depth/points");
    double[] depths = new double[4];
    for (int i = 0; i < depths.length; i++) {
      depths[i] = number(points.get(i), "/values/depth");
    }
    assertThat(depths[0]).isGreaterThan(depths[1]).isGreaterThan(depths[2]);
    assertThat(depths[3]).isLessThan(depths[1]).isLessThan(depths[2]);
  }

  @Test
  void iglandsOverbend() {
    JsonNode result = run("igland-overbend", FORM, USAGE_BY_FORM, USAGE_WITH_SURFACES);
    assertThat(number(result, "/reliability/0/beta")).isCloseTo(2.2443, within(1e-4));
    // Published, Table 6.5. Only the load surfaces move the stiffness.
    assertThat(number(result, "/reliability/1/design_point/stiffness"))
        .isCloseTo(1.0044, within(2e-4));
    assertThat(number(result, "/reliability/1/importance/strain_model"))
        .isCloseTo(0.9795, within(5e-3));
    assertUsageFactors(result, 0.50, 0.47, 0.46);
  }

  @Test
  void iglandsSagbend() {
    JsonNode result =
        run(
            "igland-sagbend",
            FORM,
            USAGE_BY_FORM,
            USAGE_WITH_SURFACES,
            "calibrations.load_factors.cases.q_t=0.1");
    assertThat(number(result, "/reliability/0/beta")).isCloseTo(2.349, within(1e-3));
    assertUsageFactors(result, 0.90, 0.87, 0.84);
    assertThat(result.at("/calibrations/load_factors/points/0/cases"))
        .hasSize(3)
        .allMatch(designCase -> number(designCase, "/pf") <= 0.01);
  }

  /** Published, Table 6.8: for 1, 10 and 100 elements. */
  private static void assertUsageFactors(JsonNode result, double... published) {
    for (int i = 0; i < published.length; i++) {
      assertThat(number(result, "/calibrations/usage_factor/points/" + i + "/values/usage"))
          .isCloseTo(published[i], within(0.03));
    }
  }

  @Test
  void sandviksFlawInBending() {
    JsonNode entries =
        run("sandvik-paper3", "reliability.methods=['importance-sampling']").path("reliability");
    double[] exact = {3.058e-5, 6.671e-4, 3.789e-3};
    for (int i = 0; i < exact.length; i++) {
      double threeErrors = 300 * number(entries.get(i), "/cov");
      assertThat(number(entries.get(i), "/pf")).isCloseTo(exact[i], withinPercentage(threeErrors));
    }
  }
}
