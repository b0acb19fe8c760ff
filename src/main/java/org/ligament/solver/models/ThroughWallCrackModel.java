package org.ligament.solver.models;

import static org.ligament.solver.models.Inputs.ALPHA;
import static org.ligament.solver.models.Inputs.CRACK_FRACTION;
import static org.ligament.solver.models.Inputs.EXPONENT;
import static org.ligament.solver.models.Inputs.J_INITIATION;
import static org.ligament.solver.models.Inputs.J_R_B1;
import static org.ligament.solver.models.Inputs.J_R_B2;
import static org.ligament.solver.models.Inputs.MEAN_RADIUS;
import static org.ligament.solver.models.Inputs.THICKNESS;
import static org.ligament.solver.models.Inputs.YIELD_STRESS;
import static org.ligament.solver.models.Inputs.YOUNGS_MODULUS;
import static org.ligament.solver.models.Inputs.join;

import java.util.List;
import org.ligament.pipe.estimation.JResistance;
import org.ligament.pipe.estimation.RambergOsgood;
import org.ligament.pipe.estimation.Tangency;
import org.ligament.pipe.estimation.ThroughWallCrack;

/** Rahman's through-wall-cracked pipe in bending. */
final class ThroughWallCrackModel {
  private static final Input MOMENT = Input.atLeast(0, "moment", "N mm");

  private static final List<Input> PIPE =
      List.of(
          MEAN_RADIUS, THICKNESS, CRACK_FRACTION, YOUNGS_MODULUS, YIELD_STRESS, ALPHA, EXPONENT);
  private static final List<Input> BENT = join(PIPE, List.of(MOMENT));
  private static final List<Input> TEARING = join(PIPE, List.of(J_INITIATION, J_R_B1, J_R_B2));

  private static final List<Validity> FITTED =
      List.of(
          Validity.range("R/t", at -> at.get(MEAN_RADIUS) / at.get(THICKNESS), 5, 20),
          Validity.range(CRACK_FRACTION, 1.0 / 16, ThroughWallCrack.LONGEST_FITTED),
          Validity.range(EXPONENT, 1, ThroughWallCrack.HIGHEST_FITTED_EXPONENT),
          // Beyond n = 7 the cubic for R/t = 20 swings, and falls below that for R/t = 5.
          Validity.range(
              "with R/t above 10, " + EXPONENT.name(),
              at -> at.get(MEAN_RADIUS) > 10 * at.get(THICKNESS) ? at.get(EXPONENT) : 1,
              1,
              7));

  /** Just short of the end of the fits, since a search that stops there has found no peak. */
  private static final Validity PEAK_FOUND =
      Validity.range(
          "crack_fraction at instability",
          at -> crack(at).grownBy(instability(at).growth()).crackFraction(),
          0,
          ThroughWallCrack.LONGEST_FITTED - 0.001);

  static final Model MODEL =
      new Model(
          "through-wall-crack",
          List.of(Inputs.WALL_INSIDE_RADIUS),
          List.of(
              new Output("through_wall_j", "N/mm", BENT, FITTED, at -> crack(at).j(at.get(MOMENT))),
              new Output(
                  "through_wall_elastic_j",
                  "N/mm",
                  BENT,
                  FITTED,
                  at -> crack(at).elasticJ(at.get(MOMENT))),
              new Output(
                  "initiation_moment",
                  "N mm",
                  join(PIPE, List.of(J_INITIATION)),
                  FITTED,
                  at -> crack(at).momentAt(at.get(J_INITIATION))),
              new Output(
                  "instability_moment",
                  "N mm",
                  TEARING,
                  join(FITTED, List.of(PEAK_FOUND)),
                  at -> instability(at).load()),
              new Output(
                  "instability_growth",
                  "mm",
                  TEARING,
                  join(FITTED, List.of(PEAK_FOUND)),
                  at -> instability(at).growth())));

  private ThroughWallCrackModel() {}

  private static ThroughWallCrack crack(Values at) {
    RambergOsgood steel =
        new RambergOsgood(
            at.get(YOUNGS_MODULUS), at.get(YIELD_STRESS), at.get(ALPHA), at.get(EXPONENT));
    return new ThroughWallCrack(
        at.get(MEAN_RADIUS), at.get(THICKNESS), at.get(CRACK_FRACTION), steel);
  }

  private static Tangency instability(Values at) {
    return crack(at)
        .instability(new JResistance(at.get(J_INITIATION), at.get(J_R_B1), at.get(J_R_B2)));
  }
}
