package org.ligament.solver.models;

import static org.ligament.solver.models.Inputs.ALPHA;
import static org.ligament.solver.models.Inputs.CRACK_DEPTH;
import static org.ligament.solver.models.Inputs.EXPONENT;
import static org.ligament.solver.models.Inputs.J_INITIATION;
import static org.ligament.solver.models.Inputs.POISSON_RATIO;
import static org.ligament.solver.models.Inputs.YIELD_STRESS;
import static org.ligament.solver.models.Inputs.YOUNGS_MODULUS;
import static org.ligament.solver.models.Inputs.join;

import java.util.List;
import org.ligament.common.Bundled;
import org.ligament.pipe.estimation.NotchedPlate;
import org.ligament.pipe.estimation.RambergOsgood;
import org.ligament.surface.Surface;
import org.ligament.surface.SurfaceJson;

/** Rahman's double-edge-notched plate, with the h1 that {@code doe/plate-h1.toml} derives. */
final class NotchedPlateModel {
  private static final Input HALF_WIDTH = Input.positive("half_width", "mm");
  private static final Input STRESS = Input.atLeast(0, "stress", "MPa");
  private static final Input PLANE_STRAIN =
      Input.of("plane_strain", "", flag -> flag == 0 || flag == 1, "1, or 0 for plane stress");

  private static final List<Input> ELASTIC =
      List.of(HALF_WIDTH, CRACK_DEPTH, PLANE_STRAIN, YOUNGS_MODULUS, POISSON_RATIO);
  private static final List<Input> PLATE = join(ELASTIC, List.of(YIELD_STRESS, ALPHA, EXPONENT));

  private static final Validity DEPTH_RATIO =
      Validity.range("a/W", at -> at.get(CRACK_DEPTH) / at.get(HALF_WIDTH), 0.125, 0.75);
  private static final List<Validity> FITTED =
      List.of(DEPTH_RATIO, Validity.range(EXPONENT, 1.1, 10));

  static final Model MODEL =
      new Model(
          "notched-plate",
          List.of(Rule.below(CRACK_DEPTH, 1, HALF_WIDTH, "less than half_width")),
          List.of(
              new Output(
                  "plate_j", "N/mm", join(PLATE, List.of(STRESS)), FITTED, NotchedPlateModel::j),
              new Output(
                  "plate_elastic_j",
                  "N/mm",
                  join(ELASTIC, List.of(STRESS)),
                  List.of(
                      Validity.range(
                          "a/W", at -> at.get(CRACK_DEPTH) / at.get(HALF_WIDTH), 0, 0.7)),
                  at ->
                      plate(at, new RambergOsgood(at.get(YOUNGS_MODULUS), 1, 0, 1))
                          .elasticJ(at.get(STRESS))),
              new Output(
                  "plate_h1",
                  "",
                  List.of(HALF_WIDTH, CRACK_DEPTH, PLANE_STRAIN, EXPONENT),
                  FITTED,
                  NotchedPlateModel::h1),
              new Output(
                  "plate_initiation_stress",
                  "MPa",
                  join(PLATE, List.of(J_INITIATION)),
                  FITTED,
                  at -> plate(at).stressAt(at.get(J_INITIATION), h1(at)))));

  /** Read on first use, so that studies without a plate do not wait for them. */
  private static final class Fitted {
    static final Surface IN_PLANE_STRESS = read("plate_h1_plane_stress");
    static final Surface IN_PLANE_STRAIN = read("plate_h1_plane_strain");

    private static Surface read(String name) {
      return SurfaceJson.read(name, Bundled.text("published/" + name + ".json"));
    }
  }

  private NotchedPlateModel() {}

  private static double j(Values at) {
    NotchedPlate plate = plate(at);
    return plate.elasticJ(at.get(STRESS)) + plate.plasticJ(at.get(STRESS), h1(at));
  }

  private static double h1(Values at) {
    Surface surface = at.get(PLANE_STRAIN) == 1 ? Fitted.IN_PLANE_STRAIN : Fitted.IN_PLANE_STRESS;
    return surface.value(at.get(CRACK_DEPTH) / at.get(HALF_WIDTH), Math.log(at.get(EXPONENT)));
  }

  private static NotchedPlate plate(Values at) {
    return plate(
        at,
        new RambergOsgood(
            at.get(YOUNGS_MODULUS), at.get(YIELD_STRESS), at.get(ALPHA), at.get(EXPONENT)));
  }

  private static NotchedPlate plate(Values at, RambergOsgood steel) {
    return new NotchedPlate(
        at.get(HALF_WIDTH),
        at.get(CRACK_DEPTH),
        steel,
        at.get(POISSON_RATIO),
        at.get(PLANE_STRAIN) == 1);
  }
}
