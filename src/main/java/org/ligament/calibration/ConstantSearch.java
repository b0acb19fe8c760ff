package org.ligament.calibration;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.DoubleFunction;
import org.ligament.calibration.NotCalibrated.Reason;
import org.ligament.common.Numbers;
import org.ligament.reliability.Estimate;
import org.ligament.reliability.NoEstimate;
import org.ligament.reliability.Result;

/**
 * Scans a constant's range for crossings of the target, and closes in on the only one by regula
 * falsi with the Illinois rule. A library's root finder would not do: a trial may be noisy, may
 * show only its side of the target, or may show nothing.
 */
final class ConstantSearch {
  private static final int SCAN_INTERVALS = 4;
  private static final int PROBING_ROUNDS = 4;
  private static final int MAX_STEPS = 60;

  /** In β; 1e-5 is about 0.005 % of a pf of 1e-6. */
  private static final double TOLERANCE = 1e-5;

  /** The miss in β that is put down to a method's own tolerance, once the bracket has closed. */
  private static final double ROUGHNESS = 2e-3;

  /** Where in a bracket to try instead, if the first choice gives nothing. */
  private static final double[] SECOND_CHOICES = {0.5, 0.25, 0.75};

  private record Trial(double value, Result result, double excess) {
    boolean isKnown() {
      return !Double.isNaN(excess);
    }

    boolean isSafe() {
      return excess >= 0;
    }

    /** Whether it is within a tolerance of the target, or so many standard errors. */
    boolean hits(double tolerance, double errors) {
      return Double.isFinite(excess)
          && Math.abs(excess) <= tolerance + errors * Target.noise(result.estimate());
    }
  }

  private final Target target;
  private final Adjustable constant;
  private final DoubleFunction<Result> reliability;
  private final List<Trial> trials = new ArrayList<>();

  ConstantSearch(Target target, Adjustable constant, DoubleFunction<Result> reliability) {
    this.target = target;
    this.constant = constant;
    this.reliability = reliability;
  }

  CalibrationResult run() {
    for (int i = 0; i <= SCAN_INTERVALS; i++) {
      attempt(constant.at((double) i / SCAN_INTERVALS));
    }
    for (int round = 0; round < PROBING_ROUNDS && brackets().isEmpty(); round++) {
      probeGaps();
    }
    List<List<Trial>> brackets = brackets();
    if (brackets.size() == 1) {
      return closeIn(brackets.get(0).get(0), brackets.get(0).get(1));
    }
    if (brackets.isEmpty()) {
      return withoutCrossing();
    }
    return new NotCalibrated(
        Reason.SEVERAL_SOLUTIONS,
        "pf crosses the target more than once: "
            + String.join(", and ", brackets.stream().map(b -> span(b.get(0), b.get(1))).toList())
            + ". Narrow the range, and check that the limit state holds across it.");
  }

  private Trial attempt(double value) {
    Result result = reliability.apply(value);
    Trial trial = new Trial(value, result, target.excess(result));
    trials.add(trial);
    trials.sort(Comparator.comparingDouble(Trial::value));
    return trial;
  }

  /** Each pair of neighbouring trials, among those that show a side, that are on opposite sides. */
  private List<List<Trial>> brackets() {
    List<Trial> known = trials.stream().filter(Trial::isKnown).toList();
    List<List<Trial>> brackets = new ArrayList<>();
    for (int i = 1; i < known.size(); i++) {
      if (known.get(i - 1).isSafe() != known.get(i).isSafe()) {
        brackets.add(known.subList(i - 1, i + 1));
      }
    }
    return brackets;
  }

  /** The crossing may lie between a trial that gave a pf and one that gave nothing. */
  private void probeGaps() {
    List<Trial> before = List.copyOf(trials);
    for (int i = 1; i < before.size(); i++) {
      if (before.get(i - 1).isKnown() != before.get(i).isKnown()) {
        attempt((before.get(i - 1).value + before.get(i).value) / 2);
      }
    }
  }

  private CalibrationResult withoutCrossing() {
    Optional<Trial> unknown = trials.stream().filter(trial -> !trial.isKnown()).findFirst();
    if (unknown.isPresent()) {
      return noProbability(unknown.get());
    }
    Trial nearest = nearest(trials);
    if (nearest.hits(TOLERANCE, 0)) {
      return found(nearest);
    }
    String side = nearest.isSafe() ? "below" : "above";
    return new NotCalibrated(
        nearest.isSafe() ? Reason.MET_THROUGHOUT : Reason.MET_NOWHERE,
        "pf is "
            + side
            + " the target everywhere "
            + span(trials.get(0), trials.get(trials.size() - 1))
            + "; nearest is "
            + described(nearest)
            + ". Widen the range if the limit state holds beyond it.");
  }

  private CalibrationResult closeIn(Trial first, Trial second) {
    Trial kept = first;
    Trial last = second;
    double keptExcess = kept.excess;
    for (int step = 0; step < MAX_STEPS; step++) {
      Trial best = nearest(List.of(kept, last));
      if (best.hits(TOLERANCE, 0.5)) {
        return found(best);
      }
      double width = kept.value - last.value;
      if (Math.abs(width) <= 1e-7 * Math.max(Math.abs(kept.value), Math.abs(last.value))) {
        break;
      }
      double share =
          Double.isFinite(keptExcess + last.excess)
              ? last.excess / (last.excess - keptExcess)
              : 0.5;
      Trial next = attempt(last.value + share * width);
      for (int i = 0; i < SECOND_CHOICES.length && !next.isKnown(); i++) {
        next = attempt(last.value + SECOND_CHOICES[i] * width);
      }
      if (!next.isKnown()) {
        return noProbability(next);
      }
      if (next.isSafe() == last.isSafe()) {
        keptExcess /= 2;
      } else {
        kept = last;
        keptExcess = last.excess;
      }
      last = next;
    }
    Trial best = nearest(List.of(kept, last));
    return best.hits(ROUGHNESS, 3)
        ? found(best)
        : new NotCalibrated(
            Reason.NOT_CONVERGED,
            "pf jumps across the target, from "
                + described(kept)
                + " to "
                + described(last)
                + ". Try another method, or look for a step in the limit state.");
  }

  private static Trial nearest(List<Trial> among) {
    return among.stream().min(Comparator.comparingDouble(t -> Math.abs(t.excess))).orElseThrow();
  }

  private Calibrated found(Trial root) {
    Estimate estimate = root.result.estimate();
    double noise = Target.noise(estimate);
    // The slope comes from the nearest trial that differs from the root by more than noise.
    OptionalDouble error =
        trials.stream()
            .filter(t -> noise > 0 && Double.isFinite(t.excess))
            .filter(t -> Math.abs(t.excess - root.excess) > 5 * noise)
            .sorted(Comparator.comparingDouble(t -> Math.abs(t.value - root.value)))
            .mapToDouble(t -> Math.abs((t.value - root.value) / (t.excess - root.excess)))
            .map(perBeta -> perBeta * Math.hypot(noise, root.excess))
            .findFirst();
    return new Calibrated(Map.of(constant.name(), root.value), List.of(estimate), error, List.of());
  }

  private NotCalibrated noProbability(Trial trial) {
    return new NotCalibrated(
        Reason.NOT_CONVERGED, "there is no pf at " + place(trial) + ". " + trial.result);
  }

  private String span(Trial from, Trial to) {
    return "between " + place(from) + " and " + Numbers.rounded(to.value, 6);
  }

  private String place(Trial trial) {
    return constant.name() + " = " + Numbers.rounded(trial.value, 6);
  }

  private String described(Trial trial) {
    String pf =
        trial.result instanceof NoEstimate none
            ? none.reason().label()
            : Numbers.scientific(trial.result.estimate().pf(), 3);
    return pf + " at " + place(trial);
  }
}
