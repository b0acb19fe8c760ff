package org.ligament.solver.cracked;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.ligament.common.InputException;
import org.ligament.common.Numbers;
import org.ligament.curve.Criterion;
import org.ligament.pipe.CrackedPipe;
import org.ligament.pipe.Flaw;
import org.ligament.pipe.FlawShape;
import org.ligament.pipe.LocalCtodLimit;
import org.ligament.pipe.ResistanceCurve;
import org.ligament.solver.InputFault;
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

  private static final String C1 = "r_curve_c1";
  private static final String C2 = "r_curve_c2";
  private static final String C3 = "r_curve_c3";
  private static final String MAX_STRAIN = "max_strain";
  private static final List<String> R_CURVE = List.of(C1, C2, C3);

  private static final List<Parameter> PARAMETERS =
      List.of(
          Parameter.required(PipeRules.DIAMETER, "mm"),
          Parameter.required(PipeRules.THICKNESS, "mm"),
          Parameter.required(PipeRules.DEPTH, "mm"),
          Parameter.required(PipeRules.LENGTH, "mm"),
          Parameter.optional(PipeRules.HOOP, ""),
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
    InputCheck in = PipeRules.check(inputs, PARAMETERS);
    in.rule(
        MAX_STRAIN,
        strain -> strain > 0 && strain <= 0.5,
        "it must be a fraction above 0 and up to 0.5: 3 % is 0.03");
    checkResistance(in);
    MaterialInputs.check(in, table);
    return in.faults();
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
    Flaw flaw = new Flaw(shape, in.get(PipeRules.DEPTH), in.get(PipeRules.LENGTH));
    CrackedPipe pipe =
        CrackedPipe.of(
                in.get(PipeRules.DIAMETER),
                in.get(PipeRules.THICKNESS),
                flaw,
                MaterialInputs.read(in, table))
            .withHoopRatio(in.get(PipeRules.HOOP, 0))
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
    LocalCtodLimit.of(pipe).ifPresent(ctod -> limits.put(Criterion.LOCAL_CTOD_LIMIT, ctod));
    pipe.resistance().ifPresent(curve -> limits.put(Criterion.INITIATION_CTOD, curve.c1()));
    return limits;
  }
}
