package org.ligament.study.refine;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.ligament.common.Json;
import org.ligament.common.Numbers;
import org.ligament.common.TextColumns;
import org.ligament.common.Warning;
import org.ligament.common.Words;
import org.ligament.expression.Function;
import org.ligament.reliability.Interval;
import org.ligament.study.probability.Entry;
import org.ligament.study.probability.ReliabilityResult;
import org.ligament.study.probability.SweepPoint;
import org.ligament.study.runs.Run;
import org.ligament.study.stage.StageResult;

/**
 * What refinement did.
 *
 * @param surface what the limit state calls in place of the fitted surface
 * @param added the runs that it asked for
 */
public record Refinement(RefineSpec spec, Function surface, List<Run> added, List<Track> tracks)
    implements StageResult {
  /**
   * Runs with no value leave their surroundings to extrapolation, which matters beyond this share.
   */
  private static final double MOST_BARREN = 0.2;

  private static final double PRECISE_COV = 0.03;

  /**
   * Takes in the final result, and gives it back with the refined surface's error in each entry.
   */
  public ReliabilityResult withBounds(ReliabilityResult result) {
    List<SweepPoint> points = new ArrayList<>();
    for (SweepPoint point : result.points()) {
      Track track = tracks.get(points.size());
      point
          .trust()
          .sampled()
          .filter(estimate -> estimate.cov().orElse(1) <= PRECISE_COV)
          .ifPresent(track::conclude);
      points.add(point.with(point.entries().stream().map(e -> withBounds(e, track)).toList()));
    }
    return new ReliabilityResult(result.study(), points);
  }

  /** Widens the interval that sampling and any other fitted surfaces have given. */
  private static Entry withBounds(Entry entry, Track track) {
    Optional<Interval> own = track.errorFactors();
    Optional<Interval> others =
        entry
            .fitInterval()
            .or(entry::interval)
            .or(() -> entry.estimate().map(e -> new Interval(e.pf(), e.pf())));
    // Where the refined surface's error is unknown, pf may be anything, and no target is met.
    Interval both =
        own.isEmpty() || others.isEmpty()
            ? new Interval(0, 1)
            : new Interval(
                others.get().lower() * own.get().lower(),
                Math.min(1, others.get().upper() * own.get().upper()));
    return new Entry(entry.result(), Optional.of(both), entry.sensitivity());
  }

  @Override
  public void addTo(ObjectNode result) {
    ObjectNode block =
        result.putObject("refine").put("surface", spec.surface()).put("added_runs", added.size());
    ArrayNode points = block.putArray("points");
    for (Track track : tracks) {
      ObjectNode point = points.addObject();
      point.set("at", Json.numbers(track.at()));
      Json.putFinite(point, "pf_before", track.before());
      Json.putFinite(point, "pf_after", track.after());
      point.put("settled", track.isSettled());
      ArrayNode rounds = point.putArray("rounds");
      track
          .rounds()
          .forEach(
              round ->
                  Json.putFinite(
                      rounds.addObject().put("added_runs", round.addedRuns()), "pf", round.pf()));
    }
  }

  /** The header, then pf before and after at each point of the sweep. */
  public List<List<String>> table() {
    List<String> header = new ArrayList<>(tracks.get(0).at().keySet());
    header.addAll(List.of("pf before", "pf after", "settled"));
    List<List<String>> rows = new ArrayList<>(List.of(header));
    for (Track track : tracks) {
      List<String> row = new ArrayList<>();
      track.at().values().forEach(value -> row.add(Numbers.rounded(value, 6)));
      row.addAll(
          List.of(
              Numbers.probability(track.before()),
              Numbers.probability(track.after()),
              track.isSettled() ? "yes" : "no"));
      rows.add(row);
    }
    return rows;
  }

  @Override
  public List<String> summary() {
    List<String> lines = new ArrayList<>();
    lines.add(
        "Refined "
            + spec.surface()
            + " with "
            + Words.count(added.size(), "added run")
            + " near failure, of at most "
            + spec.maxRuns());
    lines.addAll(TextColumns.align(table()));
    return lines;
  }

  @Override
  public List<Warning> warnings() {
    List<Warning> warnings = new ArrayList<>();
    long unsettled = tracks.stream().filter(track -> !track.isSettled()).count();
    if (unsettled > 0) {
      warnings.add(
          new Warning(
              "refine-not-settled",
              "After "
                  + Words.count(added.size(), "added run")
                  + ", pf has not settled"
                  + (tracks.size() > 1
                      ? " at " + unsettled + " of the " + tracks.size() + " points of the sweep"
                      : "")
                  + (added.size() == spec.maxRuns()
                      ? ". Raise max_runs; stored runs are reused."
                      : ", and no further point would help. Check the variables' ranges, and compare with a limit state that calls "
                          + spec.response()
                          + " itself.")));
    }
    long barren = added.stream().filter(run -> run.value(spec.response()).isEmpty()).count();
    if (barren > MOST_BARREN * added.size()) {
      warnings.add(
          new Warning(
              "refine-runs-missing",
              barren
                  + " of the "
                  + added.size()
                  + " added runs gave no "
                  + spec.response()
                  + ", so pf rests on extrapolation there. runs.csv gives the causes."));
    }
    return warnings;
  }
}
