package org.ligament.solver.cracked;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.ligament.common.InputException;
import org.ligament.common.Numbers;
import org.ligament.pipe.CrackedPipe;
import org.ligament.pipe.Flaw;
import org.ligament.pipe.FlawShape;
import org.ligament.pipe.LocalCtodLimit;
import org.ligament.pipe.ResistanceCurve;
import org.ligament.solver.InputFault;
import org.ligament.solver.Outcome;
import org.ligament.solver.Parameter;

/**
 * Turns a point's named inputs into a {@link CrackedPipe}.
 *
 * @param shape the flaw's shape at every point
 * @param table the flow curve at every point, where the inputs do not give one
 */
public record CrackedPipeInputs(FlawShape shape, Optional<StressStrainTable> table) {
  /** A constant-depth flaw, and a flow curve from the inputs. */
  public static final CrackedPipeInputs DEFAULT =
      new CrackedPipeInputs(FlawShape.CONSTANT_DEPTH, Optional.empty());

  /** The value that holds the CTOD at which tearing starts, mm. */
  public static final String INITIATION_CTOD = "initiation_ctod";

  private static final String DIAMETER = "diameter";
  private static final String THICKNESS = "thickness";
  private static final String DEPTH = "crack_depth";
  private static final String LENGTH = "crack_length";
  private static final String HOOP = "hoop_ratio";
  private static final String C1 = "r_curve_c1";
  private static final String C2 = "r_curve_c2";
  private static final String C3 = "r_curve_c3";
  private static final String MAX_STRAIN = "max_strain";
  private static final List<String> R_CURVE = List.of(C1, C2, C3);

  private static final List<Parameter> PARAMETERS =
      List.of(
          Parameter.required(DIAMETER, "mm"),
          Parameter.required(THICKNESS, "mm"),
          Parameter.required(DEPTH, "mm"),
          Parameter.required(LENGTH, "mm"),
          Parameter.optional(HOOP, ""),
          Parameter.required(MaterialInputs.MODULUS, "MPa"),
          Parameter.required(MaterialInputs.POISSON, ""),
          Parameter.optional(MaterialInputs.LIMIT, "MPa"),
          Parameter.optional(MaterialInputs.EXPONENT, ""),
          Parameter.optional(MaterialInputs.YIELD, "MPa"),
          Parameter.optional(MaterialInputs.RATIO, ""),
          Parameter.optional(MaterialInputs.RAMBERG_OSGOOD, ""),
          Parameter.optional(C1, "mm"),
          Parameter.optional(C2, "mm"),
          Parameter.optional(C3, ""),
          Parameter.optional(MAX_STRAIN, ""));

  public List<Parameter> parameters() {
    return PARAMETERS;
  }

  /** Every fault at one point. */
  public List<InputFault> check(Map<String, Double> inputs) {
    InputCheck in = new InputCheck(inputs);
    PARAMETERS.stream()
        .filter(parameter -> parameter.required() && !in.has(parameter.name()))
        .forEach(parameter -> in.fault(parameter.name(), parameter.name() + " is missing."));
    if (!in.faults().isEmpty()) {
      return in.faults();
    }
    checkGeometry(in);
    in.rule(
        HOOP,
        ratio -> ratio >= 0 && ratio <= 1,
        "it must be from 0 to 1: hoop stress over 0.2 % proof stress, not a pressure");
    in.rule(
        MAX_STRAIN,
        strain -> strain > 0 && strain <= 0.5,
        "it must be a fraction above 0 and up to 0.5: 3 % is 0.03");
    checkResistance(in);
    MaterialInputs.check(in, table);
    return in.faults();
  }

  private static void checkGeometry(InputCheck in) {
    in.rule(DIAMETER, size -> size >= 5 && size <= 2e4, "it must be in mm, from 5 to 20000");
    in.rule(THICKNESS, size -> size >= 0.2, "it must be in mm, 0.2 or more");
    in.rule(DEPTH, size -> size > 0, "it must be above 0");
    in.rule(LENGTH, size -> size > 0, "it must be above 0");
    if (in.isSound(DIAMETER)) {
      double diameter = in.get(DIAMETER);
      in.rule(
          THICKNESS,
          wall -> wall <= diameter / 4,
          "it must be at most a quarter of the diameter, " + millimetres(diameter));
      in.rule(
          LENGTH,
          length -> length < Math.PI * diameter,
          "it must be less than the circumference, " + millimetres(Math.PI * diameter));
    }
    if (in.isSound(THICKNESS)) {
      double wall = in.get(THICKNESS);
      in.rule(DEPTH, depth -> depth < wall, "it must be less than the wall, " + millimetres(wall));
    }
  }

  private static String millimetres(double length) {
    return Numbers.rounded(length, 6) + " mm";
  }

  private static void checkResistance(InputCheck in) {
    List<String> missing = R_CURVE.stream().filter(name -> !in.has(name)).toList();
    in.rule(C1, c1 -> c1 >= 0, "it must be 0 or more");
    in.rule(C2, c2 -> c2 > 0, "it must be above 0");
    in.rule(C3, c3 -> c3 > 0 && c3 <= 1, "it must be above 0 and at most 1");
    if (!missing.isEmpty() && missing.size() < R_CURVE.size()) {
      in.fault(
          R_CURVE.stream().filter(in::has).findFirst().orElseThrow(),
          "the resistance curve lacks "
              + String.join(" and ", missing)
              + ". Give all three constants, or none for a stationary crack.");
    }
  }

  /** The pipe at one point; an {@link InputException} if {@link #check} finds faults. */
  public CrackedPipe read(Map<String, Double> inputs) {
    List<InputFault> faults = check(inputs);
    if (!faults.isEmpty()) {
      throw new InputException(
          faults.stream().map(InputFault::message).collect(Collectors.joining(" ")));
    }
    InputCheck in = new InputCheck(inputs);
    Flaw flaw = new Flaw(shape, in.get(DEPTH), in.get(LENGTH));
    CrackedPipe pipe =
        CrackedPipe.of(in.get(DIAMETER), in.get(THICKNESS), flaw, MaterialInputs.read(in, table))
            .withHoopRatio(in.get(HOOP, 0))
            .withMaxStrain(in.get(MAX_STRAIN, CrackedPipe.DEFAULT_MAX_STRAIN));
    return in.has(C1)
        ? pipe.withResistance(new ResistanceCurve(in.get(C1), in.get(C2), in.get(C3)))
        : pipe;
  }

  /** The settings, as part of a solver's fingerprint. */
  public String fingerprint() {
    return shape
        + table
            .map(points -> exact(points.plasticStrains()) + exact(points.trueStresses()))
            .orElse("");
  }

  private static String exact(List<Double> values) {
    return values.stream().map(Numbers::exact).collect(Collectors.joining(",", " [", "]"));
  }

  /** The CTOD limits that failure criteria read from a run's values, where the pipe has them. */
  public static Map<String, Double> ctodLimits(CrackedPipe pipe) {
    Map<String, Double> limits = new LinkedHashMap<>();
    LocalCtodLimit.of(pipe).ifPresent(ctod -> limits.put(Outcome.Solved.LOCAL_CTOD_LIMIT, ctod));
    pipe.resistance().ifPresent(curve -> limits.put(INITIATION_CTOD, curve.c1()));
    return limits;
  }
}
