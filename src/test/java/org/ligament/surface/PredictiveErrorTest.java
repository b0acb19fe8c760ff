package org.ligament.surface;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What a fit says of new results, against what new results then show. */
class PredictiveErrorTest {
  private static final int FITS = 30;

  private static Observations draw(Random random, int count, int factors) {
    List<double[]> points =
        Stream.generate(() -> random.doubles(factors, 1, 2).toArray()).limit(count).toList();
    double[] values =
        points.stream()
            .mapToDouble(x -> (1 + x[0] + 0.5 * x[1]) * Math.exp(0.05 * random.nextGaussian()))
            .toArray();
    return Observations.of(
        "y", IntStream.range(0, factors).mapToObj(k -> "x" + k).toList(), points, values);
  }

  /** Geometric means over many fits of each stated CoV over the true one, and mean coverage. */
  private record Trial(double fitted, double predictive, double coverage) {
    static Trial of(String terms, int count, int factors) {
      Random random = new Random(1);
      double fitted = 0;
      double predictive = 0;
      double covered = 0;
      for (int fit = 0; fit < FITS; fit++) {
        Surface surface = Fit.of(draw(random, count, factors), FitOptions.terms(terms)).surface();
        Observations fresh = draw(random, 500, factors);
        Function<double[], Prediction> predictor = surface.predictor(0.95);
        double[] predicted = new double[fresh.size()];
        for (int row = 0; row < predicted.length; row++) {
          Prediction at = predictor.apply(fresh.point(row));
          predicted[row] = at.value();
          covered += at.lower() <= fresh.value(row) && fresh.value(row) <= at.upper() ? 1 : 0;
        }
        double truth = ModelUncertainty.of(fresh.values(), predicted).cov();
        Quality quality = surface.quality().orElseThrow();
        fitted += Math.log(quality.modelUncertainty().orElseThrow().cov() / truth);
        predictive += Math.log(quality.predictiveUncertainty().orElseThrow().cov() / truth);
      }
      return new Trial(Math.exp(fitted / FITS), Math.exp(predictive / FITS), covered / FITS / 500);
    }
  }

  @Test
  void fittedResultsShowHalfTheScatterOfNewOnes() {
    Trial trial = Trial.of("quadratic", 30, 4);
    assertThat(trial.fitted()).isLessThan(0.6);
    assertThat(trial.predictive()).isBetween(0.9, 1.25);
  }

  @Test
  void autoAllowsForHavingChosen() {
    Trial trial = Trial.of("auto", 40, 8);
    assertThat(trial.predictive()).isBetween(0.9, 1.25);
    assertThat(trial.coverage()).isBetween(0.92, 0.98);
  }

  @Test
  void ratiosAreThoseOfFitsToTheOtherResults() {
    Observations all = draw(new Random(2), 12, 2);
    FitOptions options = FitOptions.terms("quadratic").withLogResponse(true);
    double[] predicted = new double[all.size()];
    for (int row = 0; row < predicted.length; row++) {
      int left = row;
      Observations others = all.rows(IntStream.range(0, 12).filter(i -> i != left).toArray());
      predicted[row] = Fit.of(others, options).surface().value(all.point(row));
    }
    ModelUncertainty expected = ModelUncertainty.of(all.values(), predicted);
    ModelUncertainty stated = Fit.of(all, options).quality().predictiveUncertainty().orElseThrow();
    assertThat(stated.bias()).isCloseTo(expected.bias(), within(1e-10));
    assertThat(stated.cov()).isCloseTo(expected.cov(), within(1e-10));
  }

  @Test
  void aResultThatCannotBeLeftOutStillWidensTheCov() {
    Observations results = Samples.line(Samples.levels(1, 1, 1, 2), 9, 10, 11, 20);
    Quality quality = Fit.of(results, FitOptions.terms("linear")).quality();
    // The ratios 0.9, 1, 1.1 and 1 give s² = 0.02 / 2, and 1 + p / n = 1.5.
    assertThat(quality.predictiveUncertainty().orElseThrow().cov())
        .isCloseTo(Math.sqrt(0.015), within(1e-12));
  }

  @Test
  void theAllowanceIsStoredWithTheSurface(@TempDir Path folder) {
    Surface surface = Fit.of(draw(new Random(1), 40, 8), FitOptions.terms("auto")).surface();
    surface.write(folder.resolve("y.json"));
    Surface read = Surface.read(folder.resolve("y.json"));
    double[] point = draw(new Random(3), 1, 8).point(0);
    assertThat(read.quality().orElseThrow().optimism()).isGreaterThan(1);
    assertThat(read.predict(point)).isEqualTo(surface.predict(point));
  }
}
