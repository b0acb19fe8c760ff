package org.ligament.calibration;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.RealVector;
import org.apache.commons.math3.linear.SingularValueDecomposition;
import org.ligament.calibration.NotCalibrated.Reason;
import org.ligament.common.InputException;
import org.ligament.common.Numbers;
import org.ligament.common.Warning;
import org.ligament.reliability.Estimate;
import org.ligament.reliability.Result;

/**
 * Fits safety factors to design cases by Gauss-Newton steps, from the middle of their ranges. A
 * factor's greatest move is halved whenever it turns back, so that noise in pf cannot keep the
 * search going. Factors are handled as shares of their ranges.
 */
final class FactorSearch {
  private static final int MAX_STEPS = 60;
  private static final int MAX_RETREATS = 5;
  private static final double FIRST_MOVE = 0.3;

  /** The search ends when the next step would change no β by more than this, or than its noise. */
  private static final double TOLERANCE = 1e-4;

  private static final double SMOOTH_DIFFERENCE = 0.01;
  private static final double NOISY_DIFFERENCE = 0.1;

  /** Below this ratio of singular values, some change in the factors has no effect on any case. */
  private static final double FLAT = 2e-4;

  /** Every case at one set of factors, or the cases up to the first that gave no pf. */
  private record Trial(RealVector shares, List<Estimate> estimates, Optional<String> fault) {}

  private final Target target;
  private final List<Adjustable> factors;
  private final List<DesignCase> cases;
  private final boolean allWithin;

  FactorSearch(Target target, List<Adjustable> factors, List<DesignCase> cases, boolean allWithin) {
    if (factors.isEmpty() || cases.isEmpty()) {
      throw new InputException("a calibration needs at least one factor and one design case.");
    }
    if (factors.stream().map(Adjustable::name).distinct().count() < factors.size()) {
      throw new InputException("two factors have the same name.");
    }
    this.target = target;
    this.factors = List.copyOf(factors);
    this.cases = List.copyOf(cases);
    this.allWithin = allWithin;
  }

  CalibrationResult run() {
    int count = factors.size();
    Trial trial = attempt(new ArrayRealVector(count, 0.5));
    double[] moves = new ArrayRealVector(count, FIRST_MOVE).toArray();
    double[] previous = new double[count];
    for (int iteration = 0; iteration < MAX_STEPS && trial.fault.isEmpty(); iteration++) {
      double noise = trial.estimates.stream().mapToDouble(Target::noise).max().orElseThrow();
      RealMatrix slopes = new Array2DRowRealMatrix(cases.size(), count);
      Optional<String> fault = differentiate(trial, noise, slopes);
      if (fault.isPresent()) {
        return new NotCalibrated(Reason.NOT_CONVERGED, fault.get());
      }
      double tolerance = Math.max(TOLERANCE, noise);
      double[] step = step(trial, slopes, moves, tolerance);
      if (Arrays.stream(slopes.operate(step)).allMatch(change -> Math.abs(change) < tolerance)) {
        return conclude(trial, slopes);
      }
      for (int i = 0; i < count; i++) {
        moves[i] /= step[i] * previous[i] < 0 ? 2 : 1;
      }
      previous = step;
      trial = advance(trial, step);
    }
    return new NotCalibrated(
        Reason.NOT_CONVERGED,
        trial.fault.orElse("the factors had not settled after " + MAX_STEPS + " steps."));
  }

  private double[] step(Trial trial, RealMatrix slopes, double[] moves, double tolerance) {
    double[] lowest = new double[moves.length];
    double[] highest = new double[moves.length];
    Arrays.setAll(lowest, i -> Math.max(-moves[i], -trial.shares.getEntry(i)));
    Arrays.setAll(highest, i -> Math.min(moves[i], 1 - trial.shares.getEntry(i)));
    double[] weights = cases.stream().mapToDouble(DesignCase::weight).toArray();
    // Aiming just inside the target leaves every case within it when the search stops.
    OptionalDouble floor = allWithin ? OptionalDouble.of(2 * tolerance) : OptionalDouble.empty();
    return LinearStep.solve(slopes, excesses(trial), weights, floor, lowest, highest);
  }

  private Trial advance(Trial from, double[] step) {
    Trial trial = attempt(moved(from.shares, step, 1));
    for (int retreat = 1; retreat <= MAX_RETREATS && trial.fault.isPresent(); retreat++) {
      trial = attempt(moved(from.shares, step, Math.pow(0.5, retreat)));
    }
    return trial;
  }

  /** Fills in each case's slope of β in each factor, or says why it cannot. */
  private Optional<String> differentiate(Trial at, double noise, RealMatrix slopes) {
    for (int i = 0; i < factors.size(); i++) {
      double[] nudge = new double[factors.size()];
      nudge[i] = noise > 0 ? NOISY_DIFFERENCE : SMOOTH_DIFFERENCE;
      Trial above = attempt(moved(at.shares, nudge, 1));
      Trial below = attempt(moved(at.shares, nudge, -1));
      if (above.fault.isPresent() || below.fault.isPresent()) {
        return above.fault.or(below::fault);
      }
      double[] high = excesses(above);
      double[] low = excesses(below);
      for (int c = 0; c < cases.size(); c++) {
        slopes.setEntry(
            c, i, (high[c] - low[c]) / (above.shares.getEntry(i) - below.shares.getEntry(i)));
      }
    }
    return Optional.empty();
  }

  private Trial attempt(RealVector shares) {
    List<Estimate> estimates = new ArrayList<>();
    for (DesignCase designCase : cases) {
      Result result = designCase.reliability().apply(values(shares));
      if (!Double.isFinite(target.excess(result))) {
        String where = "case " + designCase.name() + " has no usable pf at " + described(shares);
        return new Trial(shares, estimates, Optional.of(where + ". " + result));
      }
      estimates.add(result.estimate());
    }
    return new Trial(shares, estimates, Optional.empty());
  }

  private CalibrationResult conclude(Trial trial, RealMatrix slopes) {
    Estimate worst =
        trial.estimates.stream().reduce((a, b) -> b.pf() > a.pf() ? b : a).orElseThrow();
    if (allWithin && worst.pf() > target.pf()) {
      return new NotCalibrated(
          Reason.MET_NOWHERE,
          "no factors in these ranges were found to keep every case within the target. At best, with "
              + described(trial.shares)
              + ", case "
              + cases.get(trial.estimates.indexOf(worst)).name()
              + " has pf = "
              + Numbers.scientific(worst.pf(), 3)
              + ".");
    }
    List<Warning> warnings = new ArrayList<>();
    for (int i = 0; i < factors.size(); i++) {
      if (Math.abs(trial.shares.getEntry(i) - 0.5) > 0.5 - 1e-4) {
        String message = " ended at the limit of its range; a wider range would fit better.";
        warnings.add(new Warning("factor-at-limit", factors.get(i).name() + message));
      }
    }
    if (cases.size() < factors.size()
        || !(new SingularValueDecomposition(slopes).getInverseConditionNumber() > FLAT)) {
      warnings.add(
          new Warning(
              "factors-not-unique",
              "other factors fit these cases as well. Fix one of them, or add cases that differ."));
    }
    return new Calibrated(values(trial.shares), trial.estimates, OptionalDouble.empty(), warnings);
  }

  private double[] excesses(Trial trial) {
    return trial.estimates.stream().mapToDouble(target::excess).toArray();
  }

  private Map<String, Double> values(RealVector shares) {
    Map<String, Double> values = new LinkedHashMap<>();
    for (int i = 0; i < factors.size(); i++) {
      values.put(factors.get(i).name(), factors.get(i).at(shares.getEntry(i)));
    }
    return values;
  }

  private String described(RealVector shares) {
    List<String> parts = new ArrayList<>();
    values(shares).forEach((name, value) -> parts.add(name + " = " + Numbers.rounded(value, 4)));
    return String.join(", ", parts);
  }

  private static RealVector moved(RealVector shares, double[] step, double times) {
    return shares
        .combine(1, times, new ArrayRealVector(step))
        .map(share -> Math.max(0, Math.min(1, share)));
  }
}
