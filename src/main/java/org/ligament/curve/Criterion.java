package org.ligament.curve;

import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import org.ligament.common.InputException;
import org.ligament.common.Numbers;
import org.ligament.common.Spelling;

/**
 * A rule that picks one point of a curve, usually the point of failure.
 *
 * <p>Unloading and reloading are left out first. Where the curve oscillates, as in explicit
 * dynamics, the point is read from its trend; a clean curve is never smoothed.
 */
public final class Criterion {
  /** The names of all criteria. */
  public static final List<String> NAMES =
      List.of("max-load", "tangency", "local-ctod", "initiation", "ctod", "growth", "strain");

  /** The result of a run that {@link #localCtod()} takes as its limit, mm. */
  public static final String LOCAL_CTOD_LIMIT = "local_ctod_limit";

  /** The result of a run that {@link #initiation()} takes as its limit, mm. */
  public static final String INITIATION_CTOD = "initiation_ctod";

  private static final double MOST_STRAIN = 0.5;

  private final String name;
  private final String column;
  private final BiFunction<Curve, Map<String, Double>, Finding> search;

  private Criterion(
      String name, String column, BiFunction<Curve, Map<String, Double>, Finding> search) {
    this.name = name;
    this.column = column;
    this.search = search;
  }

  /** The peak of force, between steps. The strain may turn round there. */
  public static Criterion maxLoad() {
    return new Criterion("max-load", Curve.FORCE, (curve, run) -> Peak.ofForce(curve));
  }

  /**
   * The row of highest strain along a tearing curve, where the driving force is tangent to the
   * resistance curve.
   */
  public static Criterion tangency() {
    return new Criterion("tangency", Curve.STRAIN, (curve, run) -> Peak.ofStrain(curve));
  }

  /** Østby's local criterion, at the {@link #LOCAL_CTOD_LIMIT} that each run supplies. */
  public static Criterion localCtod() {
    return ctodOfRun("local-ctod", LOCAL_CTOD_LIMIT);
  }

  /** Østby's local criterion at a limit in mm, such as {@code LocalCtodLimit} gives. */
  public static Criterion localCtod(double limit) {
    return level("local-ctod", Curve.CTOD, limit);
  }

  /** The start of tearing, at the {@link #INITIATION_CTOD} that each run supplies. */
  public static Criterion initiation() {
    return ctodOfRun("initiation", INITIATION_CTOD);
  }

  /** The start of tearing, at a CTOD in mm. */
  public static Criterion initiation(double ctod) {
    return level("initiation", Curve.CTOD, ctod);
  }

  /** A given CTOD, mm. */
  public static Criterion ctod(double ctod) {
    return level("ctod", Curve.CTOD, ctod);
  }

  /** A given growth in depth, mm. */
  public static Criterion growth(double growth) {
    return level("growth", Curve.GROWTH, growth);
  }

  /** A given strain, for reading the CTOD or the force there. */
  public static Criterion strain(double strain) {
    if (strain >= MOST_STRAIN) {
      throw new InputException(
          "a strain of " + Numbers.rounded(strain, 6) + " must be a percentage; 1 % is 0.01.");
    }
    return level("strain", Curve.STRAIN, strain);
  }

  /**
   * One of the criteria that stop at a limit, by name: all but {@code max-load} and {@code
   * tangency}.
   */
  public static Criterion named(String name, double limit) {
    return switch (name) {
      case "local-ctod" -> localCtod(limit);
      case "initiation" -> initiation(limit);
      case "ctod" -> ctod(limit);
      case "growth" -> growth(limit);
      case "strain" -> strain(limit);
      default -> throw misnamed(name, "takes no limit");
    };
  }

  /** One of the criteria that need no limit, or take it from the run, by name. */
  public static Criterion named(String name) {
    return switch (name) {
      case "max-load" -> maxLoad();
      case "tangency" -> tangency();
      case "local-ctod" -> localCtod();
      case "initiation" -> initiation();
      default -> throw misnamed(name, "needs a limit");
    };
  }

  private static InputException misnamed(String name, String fault) {
    return new InputException(
        NAMES.contains(name)
            ? "the criterion " + name + " " + fault + "."
            : "unknown criterion \"" + name + "\"." + Spelling.hint(name, NAMES));
  }

  private static Criterion level(String name, String column, double level) {
    if (!(level > 0 && Double.isFinite(level))) {
      throw new InputException(
          "the limit of " + name + " must be above zero, not " + Numbers.rounded(level, 6) + ".");
    }
    return new Criterion(name, column, (curve, run) -> Crossing.of(curve, column, level));
  }

  private static Criterion ctodOfRun(String name, String result) {
    return new Criterion(
        name,
        Curve.CTOD,
        (curve, run) -> {
          double limit = run.getOrDefault(result, 0.0);
          return limit > 0
              ? Crossing.of(curve, Curve.CTOD, limit)
              : new Finding.NotReached(
                  "the run gives no positive " + result + "; it needs a resistance curve");
        });
  }

  /** One of {@link #NAMES}. */
  public String name() {
    return name;
  }

  /** The column that it watches. */
  public String column() {
    return column;
  }

  /** Applies it to a curve that comes with no other results. */
  public Finding find(Curve curve) {
    return find(curve, Map.of());
  }

  /** Applies it to a run's curve, given that run's single results. */
  public Finding find(Curve curve, Map<String, Double> runValues) {
    if (!curve.has(column)) {
      return new Finding.NotReached("the curve has no column " + column);
    }
    return search.apply(curve, runValues);
  }

  @Override
  public String toString() {
    return name;
  }
}
