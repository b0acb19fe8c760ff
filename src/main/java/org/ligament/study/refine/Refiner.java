package org.ligament.study.refine;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.ligament.common.Numbers;
import org.ligament.design.Factor;
import org.ligament.study.experiment.Experiment;
import org.ligament.study.probability.ReliabilityCase;
import org.ligament.study.runs.Campaign;
import org.ligament.study.runs.Run;
import org.ligament.surface.Observations;

/**
 * Alternates between finding where failure is likely and solving there. The choice of points
 * depends on nothing but the study, so running it again reuses every added run.
 */
public final class Refiner {
  private static final int LEAST_BATCH = 6;
  private static final int USUAL_ROUNDS = 10;
  private static final int MOST_CANDIDATES = 500;
  private static final int DIGITS = 4;

  /** Kriging costs the cube of its size, so of a large design it takes the nearest runs. */
  private static final int MOST_DESIGN_RUNS = 250;

  private final RefineSpec spec;
  private final Experiment experiment;
  private final Campaign campaign;
  private final List<Track> tracks = new ArrayList<>();
  private final List<Run> added = new ArrayList<>();

  /** Prepares to refine the problem at each point of a sweep, given by its swept constants. */
  public Refiner(
      RefineSpec spec,
      Experiment experiment,
      Campaign campaign,
      List<Map<String, Double>> sweep,
      Function<Map<String, Double>, ReliabilityCase> problemAt) {
    this.spec = spec;
    this.experiment = experiment;
    this.campaign = campaign;
    sweep.forEach(at -> tracks.add(new Track(at, problemAt.apply(at), spec.surface())));
  }

  /** Starts from the results of the fitted surface, those added by a refit among them. */
  public Refinement run(Observations fitted) {
    Observations known = nearest(fitted, sites(tracks));
    int batch = Math.max(LEAST_BATCH, spec.maxRuns() / USUAL_ROUNDS);
    while (true) {
      RefinedSurface surface = RefinedSurface.through(withAdded(known));
      tracks.forEach(track -> track.probe(surface, added.size()));
      List<double[]> points = choose(surface, Math.min(batch, spec.maxRuns() - added.size()));
      if (points.isEmpty()) {
        return new Refinement(spec, surface, List.copyOf(added), List.copyOf(tracks));
      }
      added.addAll(campaign.solve(points));
    }
  }

  private List<double[]> choose(RefinedSurface surface, int count) {
    Set<String> solved = new HashSet<>();
    experiment.design().points().forEach(point -> solved.add(Arrays.toString(point)));
    added.forEach(run -> solved.add(Arrays.toString(run.point())));
    List<double[]> sites = sites(tracks.stream().filter(track -> !track.isSettled()).toList());
    int stride = 1 + sites.size() / MOST_CANDIDATES;
    List<double[]> candidates =
        IntStream.iterate(0, i -> i < sites.size(), i -> i + stride)
            .mapToObj(
                i ->
                    Arrays.stream(sites.get(i))
                        .map(x -> Double.parseDouble(Numbers.rounded(x, DIGITS)))
                        .toArray())
            .filter(point -> !solved.contains(Arrays.toString(point)))
            .filter(point -> experiment.faults(experiment.inputsAt(point)).isEmpty())
            .toList();
    List<double[]> barren =
        added.stream().filter(run -> run.value(spec.response()).isEmpty()).map(Run::point).toList();
    return surface.kriging().mostInformative(candidates, barren, count);
  }

  private static List<double[]> sites(List<Track> tracks) {
    return tracks.stream().flatMap(track -> track.sites().stream()).toList();
  }

  private Observations withAdded(Observations known) {
    List<Run> valued =
        added.stream().filter(run -> run.value(spec.response()).isPresent()).toList();
    double[] values =
        valued.stream().mapToDouble(run -> run.value(spec.response()).orElseThrow()).toArray();
    return valued.isEmpty()
        ? known
        : known.plus(
            Observations.of(
                known.response(),
                known.factors(),
                valued.stream().map(Run::point).toList(),
                values));
  }

  private Observations nearest(Observations results, List<double[]> sites) {
    double[] gaps = new double[results.size()];
    Arrays.setAll(
        gaps,
        row -> sites.stream().mapToDouble(site -> gap(results.point(row), site)).min().orElse(0));
    return results.rows(
        IntStream.range(0, gaps.length)
            .boxed()
            .sorted(Comparator.comparingDouble(row -> gaps[row]))
            .limit(MOST_DESIGN_RUNS)
            .mapToInt(Integer::intValue)
            .sorted()
            .toArray());
  }

  private double gap(double[] a, double[] b) {
    double sum = 0;
    for (int k = 0; k < a.length; k++) {
      Factor factor = experiment.factors().get(k);
      double span = factor.high() - factor.low();
      sum += span > 0 ? Math.pow((a[k] - b[k]) / span, 2) : 0;
    }
    return sum;
  }
}
