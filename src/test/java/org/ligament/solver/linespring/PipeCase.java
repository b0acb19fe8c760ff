package org.ligament.solver.linespring;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import org.ligament.common.Bundled;
import org.ligament.curve.Criterion;
import org.ligament.curve.Curve;
import org.ligament.curve.Finding;
import org.ligament.pipe.CrackedPipe;
import org.ligament.pipe.ResistanceCurve;
import org.ligament.solver.Outcome;
import org.ligament.solver.cracked.CrackedPipeInputs;

/** A pipe of Sandvik's steel, with a constant-depth flaw. */
public record PipeCase(
    double diameter, double wall, double depth, double length, double exponent, double hoop) {
  /** The pipes with stored curves of fine solid models. */
  public static final List<String> REFERENCE =
      List.of(
          "D400_t20_a3_l100_n0.07_p0.25",
          "D400_t20_a4_l175_n0.07_p0",
          "D400_t20_a4_l175_n0.07_p0.5",
          "D400_t20_a5_l250_n0.07_p0");

  /** Other pipes, with stored curves from {@code kind = "calculix"} on its standard mesh. */
  public static final List<String> OTHERS =
      List.of(
          "D300_t15_a4_l100_n0.07_p0.25",
          "D600_t15_a3_l100_n0.1_p0.6",
          "D300_t20_a7_l100_n0.12_p0",
          "D700_t20_a2_l200_n0.05_p0.3",
          "D500_t25_a5_l50_n0.05_p0",
          "D800_t20_a8_l60_n0.09_p0.4");

  /** The base point of Paper 3's 20 mm study. */
  public static final PipeCase BASE = new PipeCase(400, 20, 4, 175, 0.07, 0.25);

  /** From a name such as {@code D400_t20_a4_l175_n0.07_p0}. */
  public static PipeCase named(String name) {
    double[] v =
        Arrays.stream(name.split("_", -1))
            .mapToDouble(part -> Double.parseDouble(part.substring(1)))
            .toArray();
    return new PipeCase(v[0], v[1], v[2], v[3], v[4], v[5]);
  }

  /** The text of a solid model's stored curve. */
  public static String solidCurve(String name) {
    return Bundled.text("solver/linespring/solid-model/" + name + ".csv");
  }

  /** The solver inputs for a stationary crack. */
  public Map<String, Double> inputs(double maxStrain) {
    return Map.of(
        "diameter", diameter,
        "thickness", wall,
        "crack_depth", depth,
        "crack_length", length,
        "hoop_ratio", hoop,
        "youngs_modulus", 2e5,
        "poisson_ratio", 0.3,
        "proportional_limit", 460.0,
        "hardening_exponent", exponent,
        "max_strain", maxStrain);
  }

  public CrackedPipe stationary(double maxStrain) {
    return CrackedPipeInputs.DEFAULT.read(inputs(maxStrain));
  }

  /** With Paper 3's resistance curve. */
  public CrackedPipe tearing(double c2) {
    return stationary(CrackedPipe.DEFAULT_MAX_STRAIN)
        .withResistance(new ResistanceCurve(0.45, c2, 0.7));
  }

  /** A column of a run's curve where it meets a criterion, if it does. */
  public static OptionalDouble read(Outcome outcome, Criterion criterion, String column) {
    return outcome instanceof Outcome.Solved run
            && criterion.find(run.curve().orElseThrow(), run.values()) instanceof Finding.Reached at
        ? OptionalDouble.of(at.value(column))
        : OptionalDouble.empty();
  }

  public static double capacity(Outcome outcome, Criterion criterion) {
    return read(outcome, criterion, Curve.STRAIN).orElseThrow();
  }
}
