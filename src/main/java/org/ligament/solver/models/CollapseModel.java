package org.ligament.solver.models;

import static org.ligament.solver.models.Inputs.DIAMETER;
import static org.ligament.solver.models.Inputs.POISSON_RATIO;
import static org.ligament.solver.models.Inputs.THICKNESS;
import static org.ligament.solver.models.Inputs.YIELD_STRESS;
import static org.ligament.solver.models.Inputs.YOUNGS_MODULUS;
import static org.ligament.solver.models.Inputs.join;

import java.util.List;
import org.ligament.pipe.collapse.CtodDesignCurve;
import org.ligament.pipe.collapse.DesignCode;
import org.ligament.pipe.collapse.HillYield;
import org.ligament.pipe.collapse.Interaction;
import org.ligament.pipe.collapse.PureBending;
import org.ligament.pipe.collapse.Tube;

/** Igland's equations for the collapse of thick tubes, with two design codes beside them. */
final class CollapseModel {
  private static final Input OVALITY =
      Input.of("ovality", "", d -> d >= 0 && d < 0.1, "a fraction below 0.1: 0.5 % is 0.005");
  private static final Input PRESSURE = Input.atLeast(0, "external_pressure", "MPa").withDefault(0);
  private static final Input TENSION = Input.atLeast(0, "tension", "N").withDefault(0);
  private static final Input LIMIT_STRAIN =
      Input.of("limit_strain", "", e -> e > 0 && e < 0.01, "a fraction such as 0.0012");
  private static final Input HARDENING =
      Input.of("hardening", "", n -> n >= 3, "Tvergaard's n, 3 or more");
  private static final Input HOOP_ANISOTROPY = anisotropy("anisotropy");
  private static final Input RADIAL_ANISOTROPY = anisotropy("radial_anisotropy");

  private static final Input CRITICAL_CTOD = Input.positive("critical_ctod", "mm");
  private static final Input CRACK_SIZE = Input.positive("crack_size", "mm");

  private static final List<Input> TUBE =
      List.of(DIAMETER, THICKNESS, OVALITY, YIELD_STRESS, YOUNGS_MODULUS, POISSON_RATIO);
  private static final List<Input> LOADED = join(TUBE, List.of(PRESSURE, TENSION));
  private static final List<Input> ANISOTROPY = List.of(HOOP_ANISOTROPY, RADIAL_ANISOTROPY);
  private static final List<Input> FITTED_INPUTS =
      join(LOADED, join(List.of(LIMIT_STRAIN, HARDENING), ANISOTROPY));

  private static final Validity OVAL = Validity.range(OVALITY, 0.0015, 0.01);
  private static final Validity NEARLY_ISOTROPIC = Validity.range(HOOP_ANISOTROPY, 0.85, 1.15);
  private static final List<Validity> UNDER_PRESSURE = List.of(diameterRatio(5, 50), OVAL);
  private static final List<Validity> IN_BENDING =
      List.of(
          diameterRatio(15, 35),
          OVAL,
          Validity.range("P/Pco", at -> at.get(PRESSURE) / tube(at).timoshenkoPressure(1), 0, 0.8),
          Validity.range("T/T0", CollapseModel::tensionRatio, 0, 1.2));
  private static final List<Validity> FITTED =
      join(
          IN_BENDING,
          List.of(
              Validity.range(LIMIT_STRAIN, 0.0012, 0.0028),
              Validity.range(HARDENING, 5, 25),
              NEARLY_ISOTROPIC));

  private static final List<Output> SINGLE_LOADS =
      List.of(
          new Output(
              "collapse_pressure",
              "MPa",
              join(TUBE, join(List.of(TENSION), ANISOTROPY)),
              // Beyond this tension the order of loading matters, which the equation ignores.
              join(
                  UNDER_PRESSURE,
                  List.of(
                      NEARLY_ISOTROPIC,
                      Validity.range("T/T0", CollapseModel::tensionRatio, 0, 0.6))),
              at -> tube(at).timoshenkoPressure(steel(at).hoopStrength(tensionRatio(at)))),
          new Output(
              "haagsma_pressure", "MPa", TUBE, UNDER_PRESSURE, at -> tube(at).haagsmaPressure()),
          new Output("collapse_slenderness", "", TUBE, List.of(), at -> tube(at).slenderness()),
          new Output("collapse_tension", "N", TUBE, List.of(), at -> tube(at).collapseTension()),
          new Output(
              "rupture_strain",
              "",
              List.of(YIELD_STRESS, YOUNGS_MODULUS, CRITICAL_CTOD, CRACK_SIZE),
              List.of(
                  Validity.range(
                      "yield over rupture strain", at -> yieldStrain(at) / rupture(at), 0, 2)),
              CollapseModel::rupture));

  private static final List<Output> IGLAND =
      List.of(
          new Output(
              "collapse_moment",
              "N mm",
              LOADED,
              IN_BENDING,
              at -> design(at).momentCapacity(at.get(PRESSURE), at.get(TENSION))),
          new Output(
              "collapse_strain",
              "",
              LOADED,
              IN_BENDING,
              at -> design(at).strainCapacity(at.get(PRESSURE), at.get(TENSION))),
          new Output(
              "fitted_collapse_moment",
              "N mm",
              FITTED_INPUTS,
              FITTED,
              at -> fitted(at).momentCapacity(at.get(PRESSURE), at.get(TENSION))),
          new Output(
              "fitted_collapse_strain",
              "",
              FITTED_INPUTS,
              FITTED,
              at -> fitted(at).strainCapacity(at.get(PRESSURE), at.get(TENSION))));

  static final Model MODEL =
      new Model(
          "collapse",
          List.of(Inputs.WALL_INSIDE_DIAMETER),
          join(
              join(SINGLE_LOADS, IGLAND),
              join(code("superb", DesignCode.SUPERB), code("bs8010", DesignCode.BS_8010))));

  private CollapseModel() {}

  private static List<Output> code(String name, DesignCode code) {
    return List.of(
        new Output(
            name + "_moment",
            "N mm",
            LOADED,
            IN_BENDING,
            at -> code.momentCapacity(tube(at), at.get(PRESSURE), at.get(TENSION))),
        new Output(
            name + "_strain",
            "",
            LOADED,
            IN_BENDING,
            at -> code.strainCapacity(tube(at), at.get(PRESSURE))));
  }

  private static Input anisotropy(String name) {
    return Input.of(name, "", s -> s >= 0.7 && s <= 1.4, "from 0.7 to 1.4").withDefault(1);
  }

  private static Validity diameterRatio(double low, double high) {
    return Validity.range("D0/t", at -> tube(at).diameterRatio(), low, high);
  }

  private static Tube tube(Values at) {
    double poisson = at.get(POISSON_RATIO);
    return new Tube(
        at.get(DIAMETER) - at.get(THICKNESS),
        at.get(THICKNESS),
        at.get(OVALITY),
        at.get(YIELD_STRESS),
        at.get(YOUNGS_MODULUS) / (1 - poisson * poisson));
  }

  private static double tensionRatio(Values at) {
    return at.get(TENSION) / tube(at).yieldTension();
  }

  private static HillYield steel(Values at) {
    return new HillYield(at.get(HOOP_ANISOTROPY), at.get(RADIAL_ANISOTROPY));
  }

  private static Interaction design(Values at) {
    return Interaction.forDesign(tube(at));
  }

  private static Interaction fitted(Values at) {
    Tube tube = tube(at);
    PureBending bending =
        PureBending.fitted(tube, at.get(LIMIT_STRAIN), at.get(HARDENING), at.get(HOOP_ANISOTROPY));
    return new Interaction(tube, bending, steel(at));
  }

  private static double yieldStrain(Values at) {
    return at.get(YIELD_STRESS) / at.get(YOUNGS_MODULUS);
  }

  private static double rupture(Values at) {
    return CtodDesignCurve.ruptureStrain(
        at.get(CRITICAL_CTOD), at.get(CRACK_SIZE), yieldStrain(at));
  }
}
