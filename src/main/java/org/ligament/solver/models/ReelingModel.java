package org.ligament.solver.models;

import static org.ligament.solver.models.Inputs.CRACK_DEPTH;
import static org.ligament.solver.models.Inputs.CRACK_LENGTH;
import static org.ligament.solver.models.Inputs.DIAMETER;
import static org.ligament.solver.models.Inputs.J_INITIATION;
import static org.ligament.solver.models.Inputs.J_R_B1;
import static org.ligament.solver.models.Inputs.J_R_B2;
import static org.ligament.solver.models.Inputs.POISSON_RATIO;
import static org.ligament.solver.models.Inputs.THICKNESS;
import static org.ligament.solver.models.Inputs.YIELD_STRESS;
import static org.ligament.solver.models.Inputs.YOUNGS_MODULUS;
import static org.ligament.solver.models.Inputs.join;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.ligament.common.Internal;
import org.ligament.curve.Curve;
import org.ligament.expression.Formula;
import org.ligament.pipe.estimation.JResistance;
import org.ligament.pipe.estimation.RambergOsgood;
import org.ligament.pipe.reeling.Crack;
import org.ligament.pipe.reeling.CyclicGrowth;
import org.ligament.pipe.reeling.DrivingForce;
import org.ligament.pipe.reeling.Reeling;
import org.ligament.pipe.reeling.SurfaceFlawJ;
import org.ligament.pipe.reeling.Tearing;

/** Ernst's assessment of a flaw in a pipe that is reeled several times. */
@Internal
public final class ReelingModel {
  /** What a user's driving force may depend on, in the order in which it is compiled. */
  public static final List<String> DRIVING_FORCE_VARIABLES =
      List.of(
          "crack_depth",
          "crack_length",
          "strain",
          "diameter",
          "thickness",
          "yield_stress",
          "tensile_strength");

  private static final Input TENSILE = Input.positive("tensile_strength", "MPa");
  private static final Input ASPECT = Input.positive("aspect_ratio", "");
  private static final Input REEL = Input.positive("reel_radius", "mm");
  private static final Input STRAIGHTENER = Input.positive("straightener_radius", "mm");
  private static final Input CYCLES =
      Input.of("cycles", "", n -> n == Math.rint(n) && n >= 1 && n <= 100, "whole, from 1 to 100")
          .withDefault(1);
  private static final Input FATIGUE_C =
      Input.of("fatigue_c", "", c -> c >= 0 && c < 1e-7, "the C of da/dN = C ΔK^z in N and mm")
          .withDefault(5.86e-13);
  private static final Input FATIGUE_Z = Input.positive("fatigue_z", "").withDefault(2.88);
  private static final Input CONSTRAINT =
      Input.of("constraint", "", c -> c >= 1 && c <= 3, "from 1 to 3").withDefault(3);
  private static final Input MEMORY =
      Input.of("material_memory", "", m -> m == 0 || m == 1, "1, or 0 for history independent")
          .withDefault(1);

  private static final List<Rule> RULES =
      List.of(
          Inputs.WALL_INSIDE_DIAMETER,
          Inputs.CRACK_INSIDE_WALL,
          Inputs.CRACK_INSIDE_CIRCUMFERENCE,
          Rule.below(YIELD_STRESS, 1, TENSILE, "below tensile_strength"),
          Rule.below(TENSILE, 5, YIELD_STRESS, "less than five times yield_stress"),
          gentle(REEL),
          gentle(STRAIGHTENER));

  private final Optional<List<Double>> ownCycle;
  private final Optional<Formula> ownForce;

  private ReelingModel(Optional<List<Double>> ownCycle, Optional<Formula> ownForce) {
    this.ownCycle = ownCycle;
    this.ownForce = ownForce;
  }

  /**
   * The model, perhaps with the user's own parts.
   *
   * @param cycle the strains of one cycle, in place of those that follow from two radii
   * @param force J on first loading, in N/mm, compiled on {@link #DRIVING_FORCE_VARIABLES}
   * @param settings text that changes whenever either of those does
   */
  public static Model of(Optional<List<Double>> cycle, Optional<Formula> force, String settings) {
    ReelingModel model = new ReelingModel(cycle, force);
    return new Model("reeling", RULES, model.outputs(), model::curve, settings);
  }

  private static Rule gentle(Input radius) {
    return new Rule(
        List.of(radius, DIAMETER),
        at -> at.get(radius) > 2 * at.get(DIAMETER),
        "in mm, and above twice the diameter");
  }

  private List<Output> outputs() {
    List<Input> pipe =
        join(
            List.of(DIAMETER, THICKNESS, YOUNGS_MODULUS, YIELD_STRESS, TENSILE),
            join(
                List.of(J_INITIATION, J_R_B1, J_R_B2),
                join(
                    ownCycle.isPresent() ? List.of() : List.of(REEL, STRAIGHTENER),
                    List.of(CYCLES, MEMORY, FATIGUE_C, FATIGUE_Z, CONSTRAINT, POISSON_RATIO))));
    List<Input> flaw = join(List.of(CRACK_DEPTH, CRACK_LENGTH), pipe);
    List<Input> shape = join(List.of(ASPECT), pipe);
    List<Validity> given = validity(at -> Optional.of(flaw(at)));
    List<Validity> critical = validity(at -> reeling(at).criticalFlaw(at.get(ASPECT)));
    return List.of(
        new Output("reeling_usage", "", flaw, given, at -> reeling(at).grow(flaw(at)).usage()),
        new Output("reeling_final_depth", "mm", flaw, given, ofSurvivor(Crack::depth)),
        new Output("reeling_tearing", "mm", flaw, given, ofSurvivor(Crack::tearing)),
        new Output("reeling_fatigue", "mm", flaw, given, ofSurvivor(Crack::fatigue)),
        new Output(
            "reeling_critical_depth",
            "mm",
            shape,
            critical,
            at -> reeling(at).criticalFlaw(at.get(ASPECT)).map(Crack::depth).orElse(Double.NaN)),
        new Output("reeling_critical_growth", "mm", shape, critical, this::growthOfCriticalFlaw));
  }

  private ToDoubleFunction<Values> ofSurvivor(ToDoubleFunction<Crack> size) {
    return at -> {
      Crack grown = reeling(at).grow(flaw(at));
      return grown.isStable() ? size.applyAsDouble(grown) : Double.NaN;
    };
  }

  private double growthOfCriticalFlaw(Values at) {
    Reeling reeling = reeling(at);
    return reeling
        .criticalFlaw(at.get(ASPECT))
        .map(flaw -> reeling.grow(flaw).depth() - flaw.depth())
        .orElse(Double.NaN);
  }

  /** The driving force must hold for the flaw as found, and as grown while it was stable. */
  private List<Validity> validity(Function<Values, Optional<Crack>> initial) {
    Validity force =
        at ->
            initial
                .apply(at)
                .flatMap(
                    flaw -> {
                      Crack grown = reeling(at).grow(flaw);
                      // A flaw that fails by far has failed whatever J is at its final size.
                      return outside(at, flaw)
                          .or(() -> grown.usage() < 1.5 ? outside(at, grown) : Optional.empty());
                    });
    return List.of(
        force,
        Validity.range("Y/T", at -> at.get(YIELD_STRESS) / at.get(TENSILE), 0.6, 0.97),
        Validity.range("the greatest strain", this::peakStrain, 0, 0.04));
  }

  private Optional<String> outside(Values at, Crack crack) {
    if (ownForce.isEmpty()) {
      return Validity.range("a/t", v -> crack.depth() / v.get(THICKNESS), 0, 0.8)
          .outside(at)
          .or(
              () ->
                  Validity.range("a/c", v -> 2 * crack.depth() / crack.length(), 0, 1).outside(at));
    }
    double peak = peakStrain(at);
    double halfRange = (peak - DoubleStream.of(history(at)).min().orElse(0)) / 2;
    return DoubleStream.of(peak, halfRange)
        .mapToObj(strain -> variables(at, crack.depth(), crack.length(), strain))
        .flatMap(point -> ownForce.get().calls(point).stream())
        .flatMap(call -> call.outsideValidity().stream())
        .findFirst();
  }

  private static Crack flaw(Values at) {
    return Crack.of(at.get(CRACK_DEPTH), at.get(CRACK_LENGTH));
  }

  private double peakStrain(Values at) {
    return DoubleStream.of(history(at)).max().orElse(0);
  }

  /** A cycle lays the pipe and retrieves it: twice over reel and straightener (section 6.5). */
  private double[] history(Values at) {
    List<Double> cycle =
        ownCycle.orElseGet(
            () -> {
              double bent = at.get(DIAMETER) / (2 * at.get(REEL));
              double reversed = -at.get(DIAMETER) / (2 * at.get(STRAIGHTENER));
              return List.of(bent, reversed, bent, reversed, 0.0);
            });
    return IntStream.range(0, cycle.size() * (int) at.get(CYCLES))
        .mapToDouble(i -> cycle.get(i % cycle.size()))
        .toArray();
  }

  private Reeling reeling(Values at) {
    double yieldStress = at.get(YIELD_STRESS);
    double exponent = RambergOsgood.exponentFor(yieldStress / at.get(TENSILE));
    RambergOsgood steel =
        RambergOsgood.withProofStress(at.get(YOUNGS_MODULUS), yieldStress, exponent);
    JResistance resistance = new JResistance(at.get(J_INITIATION), at.get(J_R_B1), at.get(J_R_B2));
    double flowStress = (yieldStress + at.get(TENSILE)) / 2;
    return new Reeling(
        history(at),
        ownForce.isPresent()
            ? usersForce(ownForce.get(), at)
            : new SurfaceFlawJ(at.get(DIAMETER), at.get(THICKNESS), steel, at.get(POISSON_RATIO)),
        new Tearing(resistance, at.get(MEMORY) == 1, at.get(THICKNESS)),
        new CyclicGrowth(
            at.get(FATIGUE_C), at.get(FATIGUE_Z), steel, flowStress, at.get(CONSTRAINT)));
  }

  /** A fit that has turned negative says nothing of J, and must not pass for a safe flaw. */
  private static DrivingForce usersForce(Formula formula, Values at) {
    return strain ->
        (depth, length) -> {
          double j = formula.applyAsDouble(variables(at, depth, length, strain));
          return j > 0 ? j : Double.NaN;
        };
  }

  private static double[] variables(Values at, double depth, double length, double strain) {
    return new double[] {
      depth,
      length,
      strain,
      at.get(DIAMETER),
      at.get(THICKNESS),
      at.get(YIELD_STRESS),
      at.get(TENSILE)
    };
  }

  private Optional<Curve> curve(Values at) {
    if (Double.isNaN(at.get(CRACK_DEPTH))) {
      return Optional.empty();
    }
    List<Reeling.State> states = reeling(at).trace(flaw(at));
    double yieldStress = at.get(YIELD_STRESS);
    // Ernst leaves the factor d_n open; this is that of Sandvik 2007, Paper 1, Eq. 8.
    double jPerCtod = (3.87 - 2.64 * yieldStress / at.get(TENSILE)) * yieldStress;
    Map<String, ToDoubleFunction<Reeling.State>> readers = new LinkedHashMap<>();
    readers.put(Curve.STRAIN, Reeling.State::strain);
    readers.put(Curve.CTOD, state -> state.j() / jPerCtod);
    readers.put(Curve.GROWTH, state -> state.crack().depth() - at.get(CRACK_DEPTH));
    readers.put("stress_MPa", Reeling.State::stress);
    Map<String, double[]> columns = new LinkedHashMap<>();
    readers.forEach((name, read) -> columns.put(name, states.stream().mapToDouble(read).toArray()));
    return Optional.of(new Curve(columns));
  }
}
