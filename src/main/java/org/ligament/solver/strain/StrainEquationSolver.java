package org.ligament.solver.strain;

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
import org.ligament.common.InputException;
import org.ligament.common.Warning;
import org.ligament.curve.Curve;
import org.ligament.pipe.LocalCtodLimit;
import org.ligament.pipe.strain.DrivingForce;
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

  private static final String CHECK = " Check with kind = \"line-spring\".";
  private static final Warning NO_DRIVING_FORCE =
      new Warning(
          "no-driving-force",
          "The strain equations give no positive driving force for so small a flaw, so their CTOD of zero means nothing and there is no failure strain."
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
    return Map.of(Outcome.Solved.LOCAL_CTOD_LIMIT, "mm");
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
    DrivingForce force =
        new DrivingForce(
            in.thickness(), in.length(), in.hoopRatio(), in.yieldStress(), in.yieldToTensile());
    Tearing tearing = new Tearing(force, in.depth(), in.b1(), in.b2());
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
    limit.ifPresent(ctod -> values.put(Outcome.Solved.LOCAL_CTOD_LIMIT, ctod));
    List<Warning> warnings = in.outsideWindow();
    double[] growth;
    double[] strain;
    if (tearing.force().jPerStrain(in.depth()) > 0) {
      growth = growths(tearing, peak, tearing.growthAtCtod(limit.orElse(0)), body);
      strain = Arrays.stream(growth).map(tearing::strain).toArray();
    } else {
      growth = new double[ROWS_TO_PEAK + 1];
      strain = new double[growth.length];
      Arrays.setAll(strain, row -> body.neckingStrain() * row / ROWS_TO_PEAK);
      warnings.add(NO_DRIVING_FORCE);
    }
    if (peak.isPresent() && tearing.strain(peak.getAsDouble()) > body.neckingStrain()) {
      warnings.add(BEYOND_NECKING);
    }
    String ending = peak.isPresent() ? "flaw" : "pipe-body-necking";
    return new Outcome.Solved(
        Optional.of(curve(tearing, body, growth, strain)), values, ending, warnings);
  }

  /**
   * The growth in each row: even steps in CTOD, with rows exactly on the peak and the CTOD limit.
   */
  private static double[] growths(
      Tearing tearing, OptionalDouble peak, double atLimit, PipeBody body) {
    double last = peak.orElseGet(() -> growthAt(tearing, body.neckingStrain()));
    NavigableSet<Double> growths = new TreeSet<>();
    for (int row = 0; row <= ROWS_TO_PEAK; row++) {
      growths.add(last * Math.pow((double) row / ROWS_TO_PEAK, 1 / tearing.b2()));
    }
    if (peak.isPresent()) {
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
