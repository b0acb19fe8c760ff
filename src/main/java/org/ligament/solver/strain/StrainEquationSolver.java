package org.ligament.solver.strain;

import java.util.Arrays;
import java.util.Collection;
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
    if (force.jPerStrain(in.depth()) <= 0) {
      return new Outcome.Failed(
          "the strain equations give no positive driving force for this flaw; use kind = \"line-spring\"");
    }
    try {
      return trace(in, new Tearing(force, in.depth(), in.b1(), in.b2()), new PipeBody(in));
    } catch (InputException e) {
      return new Outcome.Failed(String.valueOf(e.getMessage()));
    }
  }

  private static Outcome trace(StrainEquationInputs in, Tearing tearing, PipeBody body) {
    Map<String, Double> values = new LinkedHashMap<>();
    OptionalDouble limit =
        LocalCtodLimit.of(
            tearing.ligament(), in.b1() / tearing.force().jPerCtod(), in.yieldToTensile());
    limit.ifPresent(ctod -> values.put(Outcome.Solved.LOCAL_CTOD_LIMIT, ctod));
    OptionalDouble peak = tearing.tangency();
    double last = peak.orElseGet(() -> growthAt(tearing, body.neckingStrain()));
    NavigableSet<Double> growths = new TreeSet<>();
    for (int row = 0; row <= ROWS_TO_PEAK; row++) {
      // Even steps in CTOD.
      growths.add(last * Math.pow((double) row / ROWS_TO_PEAK, 1 / in.b2()));
    }
    double atLimit = tearing.growthAtCtod(limit.orElse(0));
    if (peak.isPresent()) {
      addFallingBranch(growths, tearing, OVERRUN * Math.max(last, atLimit));
    }
    if (atLimit < growths.last()) {
      growths.add(atLimit);
    }
    List<Warning> warnings = in.outsideWindow();
    if (peak.isPresent() && tearing.strain(last) > body.neckingStrain()) {
      warnings.add(
          new Warning(
              "capacity-beyond-necking",
              "The strain equations put tangency beyond the strain at which this steel necks, so the pipe body would fail first. Check with kind = \"line-spring\"."));
    }
    String ending = peak.isPresent() ? "flaw" : "pipe-body-necking";
    return new Outcome.Solved(Optional.of(curve(tearing, body, growths)), values, ending, warnings);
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

  private static Curve curve(Tearing tearing, PipeBody body, Collection<Double> rows) {
    double[] growth = rows.stream().mapToDouble(Double::doubleValue).toArray();
    double[] strain = Arrays.stream(growth).map(tearing::strain).toArray();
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
