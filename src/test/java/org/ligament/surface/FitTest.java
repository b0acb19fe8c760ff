package org.ligament.surface;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.ligament.surface.Samples.collapse;
import static org.ligament.surface.Samples.grid;
import static org.ligament.surface.Samples.levels;
import static org.ligament.surface.Samples.line;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.ligament.common.InputException;

/** Figures for the collapse table are from statsmodels 0.13.5, unless a test says otherwise. */
class FitTest {
  private static final FitOptions QUADRATIC = FitOptions.terms("quadratic");

  private static void assertClose(DoubleStream actual, double... expected) {
    double[] values = actual.toArray();
    assertThat(values).hasSameSizeAs(expected);
    for (int k = 0; k < expected.length; k++) {
      assertThat(values[k]).as("value " + k).isCloseTo(expected[k], withinPercentage(1e-5));
    }
  }

  private static DoubleStream values(Map<String, Double> coefficients) {
    return coefficients.values().stream().mapToDouble(Double::doubleValue);
  }

  @Test
  void coefficientsAndTheirErrors() {
    List<Coefficient> table = Fit.of(collapse(), QUADRATIC).surface().naturalCoefficientTable();
    assertThat(table)
        .extracting(Coefficient::term)
        .containsExactly("1", "d_over_t", "ovality", "d_over_t^2", "ovality^2", "d_over_t*ovality");
    assertClose(
        table.stream().mapToDouble(Coefficient::value),
        1.391258709,
        -3.736763991e-2,
        -32.66023166,
        3.017676768e-4,
        1276.190476,
        0.2065192465);
    assertClose(
        table.stream().mapToDouble(Coefficient::standardError),
        3.291983613e-2,
        1.348355576e-3,
        18.46355204,
        2.118771729e-5,
        2730.853057,
        0.1869302348);
    assertClose(
        table.stream().mapToDouble(Coefficient::pValue),
        4.787987717e-24,
        9.796218132e-20,
        8.961903216e-2,
        3.336450035e-13,
        0.6444840525,
        0.2802024921);
  }

  @Test
  void diagnostics() {
    Fit fit = Fit.of(collapse(), QUADRATIC);
    Quality quality = fit.quality();
    assertThat(quality.r2()).isCloseTo(0.995927, within(5e-7));
    assertThat(quality.q2()).isCloseTo(0.992863, within(5e-7));
    assertThat(fit.anova())
        .extracting(AnovaRow::source)
        .containsExactly("model", "residual", "total");
    AnovaRow model = fit.anova().get(0);
    assertClose(
        DoubleStream.of(
            quality.adjustedR2(),
            model.fRatio(),
            model.pValue(),
            fit.anova().get(1).sumOfSquares()),
        0.99507805016,
        1173.594780738,
        7.523942414e-28,
        0.01066632409);
    assertClose(
        DoubleStream.of(fit.leverage(0), fit.studentisedResidual(0), quality.conditionNumber()),
        0.40651105651,
        1.5595817864,
        4.12882002745);
    ModelUncertainty ratio = quality.modelUncertainty().orElseThrow();
    assertClose(DoubleStream.of(ratio.bias(), ratio.cov()), 0.99993590352, 0.02773720898);
  }

  @Test
  void predictionIntervals() {
    Surface plain = Fit.of(collapse(), QUADRATIC).surface();
    Prediction at = plain.predict(22, 0.004);
    assertClose(
        DoubleStream.of(at.value(), plain.standardError(22, 0.004), at.lower(), at.upper()),
        0.623178000858,
        0.007082209103,
        0.577278276994,
        0.669077724722);
    assertThat(at.inWindow()).isTrue();
    assertThat(plain.predict(51, 0.004).inWindow()).isFalse();
  }

  @Test
  void logarithmsOfResponseAndFactor() {
    Surface surface =
        Fit.of(collapse(), QUADRATIC.withLogResponse(true).withLogFactors(List.of("d_over_t")))
            .surface();
    assertThat(surface.naturalCoefficients())
        .containsKeys("log(d_over_t)^2", "log(d_over_t)*ovality");
    assertClose(
        values(surface.naturalCoefficients()),
        -1.100143308,
        1.365498182,
        -3.155269899,
        -0.3619350353,
        2197.671162,
        -15.54110447);
    Prediction at = surface.predict(22, 0.004);
    assertClose(
        DoubleStream.of(at.value(), at.lower(), at.upper()),
        0.602260215844,
        0.526351296922,
        0.689116507758);
    assertThat(surface.value(0, 0.004)).isNaN();
  }

  @Test
  void weights() {
    Observations results = collapse();
    Fit fit =
        Fit.of(
            results.withWeights(Arrays.stream(results.values()).map(y -> 7 / (y * y)).toArray()),
            QUADRATIC);
    List<Coefficient> table = fit.surface().naturalCoefficientTable();
    assertClose(
        table.stream().mapToDouble(Coefficient::value),
        1.402045005,
        -3.688274635e-2,
        -40.12903213,
        2.792170855e-4,
        1094.331189,
        0.4675237277);
    assertClose(
        DoubleStream.of(table.get(1).standardError(), fit.quality().r2()),
        9.767711984e-4,
        0.99765323774);
  }

  @Test
  void aResultOfWeightZeroIsLeftOutOfFitAndWindow() {
    Fit fit =
        Fit.of(
            line(levels(1, 2, 3, 9), 2, 4, 6, 0).withWeights(1, 1, 1, 0),
            FitOptions.terms("linear"));
    assertThat(fit.surface().naturalCoefficients()).isEqualTo(Map.of("1", 0.0, "x", 2.0));
    assertThat(fit.surface().axes().get(0).high()).isEqualTo(3);
  }

  @Test
  void throughTheBasePointInSandviksCoding() {
    FitOptions options =
        QUADRATIC.withBase(Map.of("d_over_t", 20.0, "ovality", 0.005)).codedByBase().throughBase();
    Surface surface = Fit.of(collapse(), options).surface();
    assertClose(
        values(surface.coefficients()),
        0.651,
        -0.485056860162,
        -0.089052362623,
        0.121913491264,
        0.022425743244,
        0.022608282312);
    assertClose(
        surface.coefficientTable().stream().skip(1).mapToDouble(Coefficient::standardError),
        0.010398245054,
        0.042639505543,
        0.007798893467,
        0.063109723085,
        0.01792626314);
  }

  @Test
  void codingDoesNotChangeAFitThroughTheBasePoint() {
    FitOptions options =
        QUADRATIC.withBase(Map.of("d_over_t", 20.0, "ovality", 0.005)).throughBase();
    Surface byRange = Fit.of(collapse(), options).surface();
    Surface byBase = Fit.of(collapse(), options.codedByBase()).surface();
    assertClose(
        DoubleStream.of(
            byRange.value(20, 0.005), byRange.value(7, 0.002), byRange.standardError(7, 0.002)),
        0.651,
        byBase.value(7, 0.002),
        byBase.standardError(7, 0.002));
  }

  @Test
  void leaveOneOutEqualsFittingWithoutThatResult() {
    Observations results =
        collapse().withWeights(IntStream.rangeClosed(1, 30).asDoubleStream().toArray());
    FitOptions options = QUADRATIC.withLogResponse(true);
    Surface without = Fit.of(results.rows(IntStream.range(0, 29).toArray()), options).surface();
    assertClose(
        DoubleStream.of(Fit.of(results, options).leaveOneOutPredicted(29)),
        without.value(results.point(29)));
  }

  @Test
  void aConservativeFitStaysOnTheSafeSideOfItsShare() {
    Observations results = collapse();
    Surface low = Fit.of(results, QUADRATIC.stayingBelow(0.9)).surface();
    Surface high = Fit.of(results, QUADRATIC.withLogResponse(true).stayingAbove(1)).surface();
    assertThat(IntStream.range(0, 30).filter(i -> low.value(results.point(i)) <= results.value(i)))
        .hasSize(27);
    assertThat(IntStream.range(0, 30).filter(i -> high.value(results.point(i)) >= results.value(i)))
        .hasSize(30);
    assertThat(low.quality().orElseThrow().modelUncertainty().orElseThrow().bias())
        .isGreaterThan(1.02);
    assertClose(DoubleStream.of(low.predict(22, 0.004).lower()), 0.577278276994);
  }

  @Test
  void lackOfFitNeedsTrueReplicates() {
    double[] x = levels(1, 1, 2, 2, 3, 3, 3, 4, 5, 5);
    Fit fit =
        Fit.of(
            line(x, 2.1, 2.3, 3.9, 4.3, 7.8, 8.1, 8.4, 14.2, 22, 22.5), FitOptions.terms("linear"));
    AnovaRow lack = fit.anova().get(2);
    assertClose(
        DoubleStream.of(
            lack.degreesOfFreedom(),
            lack.fRatio(),
            lack.pValue(),
            fit.anova().get(3).sumOfSquares()),
        3,
        134.87654321,
        3.338679987e-5,
        0.405);
    assertThat(Samples.warningCodes(fit)).contains("lack-of-fit");
    Fit repeated =
        Fit.of(line(x, Arrays.stream(x).map(v -> v * v).toArray()), FitOptions.terms("linear"));
    assertThat(repeated.anova()).hasSize(3);
  }

  /** Each point has two results, 1 above and 1 below a known quadratic, so that is the fit. */
  @Test
  void aFitOfManyBlocksIsAsAccurate() {
    double[] fine = IntStream.range(0, 150).mapToDouble(i -> 2 + i / 100.0).toArray();
    List<String> names = List.of("a", "b");
    Observations above = grid(names, p -> 2 + 2 * p[0] + 3 * p[1] + 4 * p[0] * p[1], fine, fine);
    Observations below = grid(names, p -> 2 * p[0] + 3 * p[1] + 4 * p[0] * p[1], fine, fine);
    Fit fit = Fit.of(above.plus(below), QUADRATIC);
    assertThat(values(fit.surface().naturalCoefficients()).toArray())
        .containsExactly(levels(1, 2, 3, 0, 0, 4), within(1e-10));
    assertClose(
        DoubleStream.of(
            IntStream.range(0, 45_000).mapToDouble(fit::leverage).sum(),
            fit.anova().get(1).sumOfSquares(),
            fit.anova().get(3).degreesOfFreedom()),
        6,
        45_000,
        22_500);
  }

  @Test
  void aListOfTermsIsFittedAsWritten() {
    Observations results =
        grid(
            List.of("x", "z"),
            p -> 1 + 2 * p[0] * p[0] + 3 * p[0] * p[1],
            levels(1, 2, 4),
            levels(5, 6));
    assertThat(Fit.of(results, FitOptions.terms("1, x^2, z*x")).surface().naturalCoefficients())
        .containsExactly(Map.entry("1", 1.0), Map.entry("x^2", 2.0), Map.entry("x*z", 3.0));
  }

  @Test
  void cornersAndCentreRunsCannotTellTheSquaresApart() {
    List<double[]> points =
        List.of(
            levels(0.1, 1),
            levels(0.1, 3),
            levels(0.7, 1),
            levels(0.7, 3),
            levels(0.4, 2),
            levels(0.4, 2),
            levels(0.4, 2));
    Observations results =
        Observations.of("y", List.of("a", "b"), points, levels(1, 2, 3, 5, 2.4, 2.5, 2.6));
    assertThatThrownBy(() -> Fit.of(results, QUADRATIC))
        .isInstanceOf(InputException.class)
        .hasMessageContainingAll("5 of the 6", "b^2 is aliased with a^2", "1,a,b,a^2,a*b");
  }

  @Test
  void aColumnOfRoundingErrorsIsAliased() {
    List<double[]> points =
        List.of(
            levels(0.4, 0.4),
            levels(0.1, 0.4),
            levels(0.7, 0.4),
            levels(0.4, 0.1),
            levels(0.4, 0.7),
            levels(0.5, 0.4));
    Observations results =
        Observations.of("y", List.of("a", "b"), points, levels(1, 2, 3, 5, 2.4, 2.5));
    assertThatThrownBy(() -> Fit.of(results, QUADRATIC)).hasMessageContaining("a*b is aliased");
  }

  @Test
  void theBendingTableSupportsTwelveTermsAndThoseWork() {
    Observations results = Samples.bending();
    assertThatThrownBy(() -> Fit.of(results, QUADRATIC))
        .hasMessageContaining("only 12 of the 15 terms")
        .satisfies(
            refusal -> {
              String advice = refusal.getMessage().replaceFirst(".*would work: ", "");
              assertThat(Fit.of(results, FitOptions.terms(advice)).surface().coefficients())
                  .hasSize(12);
            });
  }

  @Test
  void refusesWhatCannotBeFitted() {
    assertThatThrownBy(() -> Fit.of(line(levels(1, 2, 3), 1e-180, 3e-180, 2e-180), QUADRATIC))
        .hasMessageContaining("squares vanish");
    Observations results = line(levels(-1, 0, 1, 2), 3, 0, 1, 2);
    Map<FitOptions, String> causes =
        Map.of(
            QUADRATIC.withLogResponse(true), "result 2 has 0",
            QUADRATIC.withLogFactors(List.of("x")), "result 1 has -1",
            QUADRATIC.codedByBase(), "cannot be zero",
            QUADRATIC.withBase(Map.of("x", 0.5)).throughBase(), "no result at x = 0.5",
            QUADRATIC.throughBase().stayingBelow(0.9), "cannot both",
            FitOptions.terms("quadratc"), "Did you mean \"quadratic\"",
            FitOptions.terms("1,x,x^0.5"), "whole powers",
            FitOptions.terms("1,x,x*w"), "no factor \"w\"",
            FitOptions.terms("1,x^2,x*x"), "listed twice",
            FitOptions.terms("1,x,x^2,x^3,x^4"), "only 4 of the 5");
    causes.forEach(
        (options, cause) ->
            assertThatThrownBy(() -> Fit.of(results, options))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(cause));
  }
}
