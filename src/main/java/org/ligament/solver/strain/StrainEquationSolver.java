package org.ligament.solver.strain;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.DoubleStream;
import org.ligament.common.InputException;
import org.ligament.common.Warning;
import org.ligament.curve.Criterion;
import org.ligament.curve.Curve;
import org.ligament.pipe.LocalCtodLimit;
import org.ligament.pipe.strain.Tearing;
import org.ligament.solver.BuiltInSolver;
import org.ligament.solver.InputFault;
import org.ligament.solver.Outcome;
import org.ligament.solver.Parameter;

/** Traces CTOD against strain for a tearing flaw by the equations of Sandvik's Paper 1. */
public final class StrainEquationSolver implements BuiltInSolver {
  private static final int ROWS_TO_PEAK = 24;
  private static final int ROWS_BEYOND_PEAK = 8;
  private static final int BISECTIONS = 60;

  /** How far the curve goes on, as a multiple of the growth at tangency. */
  private static final double OVERRUN = 1.5;

  /**
   * In wall thicknesses. Up to this length only small flaws lack a tangency; beyond it, the fitted
   * f also dips to zero for flaws that matter.
   */
  private static final double LONGEST_HARMLESS = 15;

  /**
   * In wall thicknesses, from the 50 mm flaw in a 20 mm wall. For shorter ones, f falls with depth.
   */
  private static final double[] SOUND_LENGTHS = {2.5, 3.5, 5};

  /** The a/t at tangency beyond which f is used far past the 0.35 that it was fitted to. */
  private static final double DEEPEST_TANGENCY = 0.5;

  private static final double CLEARLY_HIGHER = 1.1;
  private static final String CHECK = " Check with kind = \"line-spring\".";
  private static final Warning NO_TANGENCY =
      new Warning(
          "no-tangency",
          "The strain equations give no tangency for so short or shallow a flaw, and its CTOD may be far too low."
              + CHECK);
  private static final Warning RISES_WITH_LENGTH =
      new Warning(
          "capacity-rises-with-length",
          "The strain equations give a shorter flaw a clearly higher driving force than this one, so this capacity is too high."
              + CHECK);
  private static final Warning DEEP_TANGENCY =
      new Warning(
          "deep-tangency",
          "The flaw tears past half the wall before tangency, far deeper than the strain equations were fitted to, so this capacity may be much too high."
              + CHECK);
  private static final Warning BEYOND_NECKING =
      new Warning(
          "capacity-beyond-necking",
          "The strain equations put tangency beyond the strain at which this steel necks, so the pipe body would fail first."
              + CHECK);

  @Override
  public List<Parameter> parameters() {
    return StrainEquationInputs.PARAMETERS;
  }

  @Override
  public List<InputFault> check(Map<String, Double> inputs) {
    return StrainEquationInputs.check(inputs);
  }

  @Override
  public Set<String> criteria() {
    return new LinkedHashSet<>(List.of("tangency", "local-ctod", "ctod", "growth", "strain"));
  }

  @Override
  public Map<String, String> outputs() {
    return Map.of(Criterion.LOCAL_CTOD_LIMIT, "mm");
  }

  @Override
  public Optional<String> limits() {
    return Optional.of(
        "Closed-form equations from Paper 1 of Sandvik (NTNU 2007:31), who gives their accuracy"
            + " in J as about 20 %: see docs/strain-equations.md.");
  }

  @Override
  public String fingerprint() {
    return "strain-equations 1";
  }

  @Override
  public boolean isClosedForm() {
    return true;
  }

  @Override
  public Outcome solve(Map<String, Double> inputs) {
    List<InputFault> faults = check(inputs);
    if (!faults.isEmpty()) {
      return new Outcome.Failed(faults.get(0).message());
    }
    StrainEquationInputs in = StrainEquationInputs.of(inputs);
    Tearing tearing = in.tearing(in.length());
    OptionalDouble peak = tearing.tangency();
    if (peak.isEmpty() && in.length() > LONGEST_HARMLESS * in.thickness()) {
      return new Outcome.Failed(
          "the strain equations break down for so long a flaw at this depth; use kind = \"line-spring\"");
    }
    try {
      return trace(in, tearing, peak);
    } catch (InputException e) {
      return new Outcome.Failed(String.valueOf(e.getMessage()));
    }
  }

  private static Outcome trace(StrainEquationInputs in, Tearing tearing, OptionalDouble peak) {
    PipeBody body = new PipeBody(in);
    Map<String, Double> values = new LinkedHashMap<>();
    OptionalDouble limit =
        LocalCtodLimit.of(
            tearing.ligament(), in.b1() / tearing.force().jPerCtod(), in.yieldToTensile());
    limit.ifPresent(ctod -> values.put(Criterion.LOCAL_CTOD_LIMIT, ctod));
    List<Warning> warnings = in.outsideWindow();
    double atLimit = limit.isPresent() ? tearing.growthAtCtod(limit.getAsDouble()) : 0;
    double[] growth;
    double[] strain;
    if (peak.isPresent()) {
      growth = growths(tearing, peak.getAsDouble(), true, atLimit);
      strain = Arrays.stream(growth).map(tearing::strain).toArray();
      warnings.addAll(doubts(in, tearing, peak.getAsDouble(), body));
    } else {
      double end = survivedStrain(in, body);
      boolean driven = tearing.force().jPerStrain(in.depth()) > 0;
      growth =
          driven
              ? growths(tearing, growthAt(tearing, end), false, atLimit)
              : new double[ROWS_TO_PEAK + 1];
      strain = new double[growth.length];
      Arrays.setAll(strain, row -> driven ? tearing.strain(growth[row]) : end * row / ROWS_TO_PEAK);
      warnings.add(NO_TANGENCY);
    }
    String ending = peak.isPresent() ? "flaw" : "no-tangency";
    return new Outcome.Solved(
        Optional.of(curve(tearing, body, growth, strain)), values, ending, warnings);
  }

  /**
   * The strain that a flaw without a tangency is taken to survive: the capacity of a longer flaw of
   * the same depth, for which the fitted f is sound, and at most the strain at necking.
   */
  private static double survivedStrain(StrainEquationInputs in, PipeBody body) {
    for (double walls : SOUND_LENGTHS) {
      Tearing longer = in.tearing(Math.max(in.length(), walls * in.thickness()));
      OptionalDouble peak = longer.tangency();
      if (peak.isPresent()) {
        return Math.min(body.neckingStrain(), longer.strain(peak.getAsDouble()));
      }
    }
    return body.neckingStrain();
  }

  private static List<Warning> doubts(
      StrainEquationInputs in, Tearing tearing, double peak, PipeBody body) {
    List<Warning> doubts = new ArrayList<>();
    double capacity = tearing.strain(peak);
    if (in.depth() + peak > DEEPEST_TANGENCY * in.thickness()) {
      doubts.add(DEEP_TANGENCY);
    }
    if (capacity > body.neckingStrain()) {
      doubts.add(BEYOND_NECKING);
    }
    if (DoubleStream.of(0.6, 0.8)
        .anyMatch(
            share -> capacity > CLEARLY_HIGHER * in.tearing(share * in.length()).strain(peak))) {
      doubts.add(RISES_WITH_LENGTH);
    }
    return doubts;
  }

  /**
   * The growth in each row: even steps in CTOD, with rows exactly on the last and the CTOD limit.
   */
  private static double[] growths(Tearing tearing, double last, boolean isPeak, double atLimit) {
    NavigableSet<Double> growths = new TreeSet<>();
    for (int row = 0; row <= ROWS_TO_PEAK; row++) {
      growths.add(last * Math.pow((double) row / ROWS_TO_PEAK, 1 / tearing.b2()));
    }
    if (isPeak) {
      addFallingBranch(growths, tearing, OVERRUN * Math.max(last, atLimit));
    }
    if (atLimit < growths.last()) {
      growths.add(atLimit);
    }
    return growths.stream().mapToDouble(Double::doubleValue).toArray();
  }

  /** Adds growths past the peak for as long as the strain keeps falling. */
  private static void addFallingBranch(NavigableSet<Double> growths, Tearing tearing, double end) {
    double peak = growths.last();
    double step = (Math.min(end, tearing.ligament()) - peak) / ROWS_BEYOND_PEAK;
    // After the peak of a short flaw, the strain may dip only briefly.
    for (int i = 0;
        i < BISECTIONS && tearing.strain(peak + 2 * step) >= tearing.strain(peak + step);
        i++) {
      step /= 2;
    }
    for (int row = 1; row <= ROWS_BEYOND_PEAK; row++) {
      double growth = peak + row * step;
      if (tearing.strain(growth) >= tearing.strain(growths.last())) {
        return;
      }
      growths.add(growth);
    }
  }

  /** The growth at which a curve that only rises reaches a strain, or else the whole ligament. */
  private static double growthAt(Tearing tearing, double strain) {
    double low = 0;
    double high = tearing.ligament();
    // The first crossing is wanted: past a zero of f, the strain comes back down.
    for (int step = 1; step < BISECTIONS; step++) {
      double growth = tearing.ligament() * step / BISECTIONS;
      if (tearing.strain(growth) >= strain) {
        high = growth;
        break;
      }
    }
    for (int halving = 0; halving < BISECTIONS; halving++) {
      double middle = (low + high) / 2;
      if (tearing.strain(middle) < strain) {
        low = middle;
      } else {
        high = middle;
      }
    }
    return low;
  }

  private static Curve curve(Tearing tearing, PipeBody body, double[] growth, double[] strain) {
    double[] j = Arrays.stream(growth).map(tearing::j).toArray();
    Map<String, double[]> columns = new LinkedHashMap<>();
    columns.put(Curve.STRAIN, strain);
    columns.put(Curve.FORCE, Arrays.stream(strain).map(body::force).toArray());
    columns.put(
        Curve.CTOD, Arrays.stream(j).map(value -> value / tearing.force().jPerCtod()).toArray());
    columns.put(Curve.GROWTH, growth);
    columns.put(Curve.J, j);
    return new Curve(columns);
  }
}
