package org.ligament.solver.cracked;

import java.util.List;
import java.util.Optional;
import org.ligament.common.InputException;
import org.ligament.pipe.material.Material;

/** Reads the steel. Which inputs are given decides its flow curve. */
final class MaterialInputs {
  static final String MODULUS = "youngs_modulus";
  static final String POISSON = "poisson_ratio";
  static final String LIMIT = "proportional_limit";
  static final String EXPONENT = "hardening_exponent";
  static final String YIELD = "yield_stress";
  static final String RATIO = "yield_to_tensile";
  static final String RAMBERG_OSGOOD = "ramberg_osgood_exponent";

  private static final List<String> FLOW = List.of(LIMIT, EXPONENT, YIELD, RATIO, RAMBERG_OSGOOD);
  private static final List<String> POWER_LAW = List.of(LIMIT, EXPONENT);
  private static final List<String> STRENGTHS = List.of(YIELD, RATIO);
  private static final List<String> ROUNDHOUSE = List.of(YIELD, RAMBERG_OSGOOD);

  private MaterialInputs() {}

  static void check(InputCheck in, Optional<StressStrainTable> table) {
    in.rule(MODULUS, e -> e >= 2e4 && e <= 1e6, "it must be in MPa: steel has about 200000");
    in.rule(POISSON, nu -> nu >= 0 && nu < 0.5, "it must be from 0 to below 0.5");
    for (String stress : List.of(LIMIT, YIELD)) {
      in.rule(stress, s -> s >= 20 && s <= 3000, "it must be in MPa, from 20 to 3000");
    }
    in.rule(
        EXPONENT,
        n -> n >= 0 && n <= 0.5,
        "it must be from 0 to 0.5; an exponent such as 15 is a " + RAMBERG_OSGOOD);
    in.rule(RATIO, r -> r >= 0.3 && r < 1, "it must be a fraction, from 0.3 to below 1");
    in.rule(
        RAMBERG_OSGOOD,
        n -> n >= 2,
        "it must be 2 or more; an exponent such as 0.07 is a " + EXPONENT);
    List<String> given = FLOW.stream().filter(in::has).toList();
    String first = given.isEmpty() ? LIMIT : given.get(0);
    if (table.isPresent() && !given.isEmpty()) {
      in.fault(first, first + " cannot be given beside a stress-strain table.");
    } else if (table.isEmpty() && !List.of(POWER_LAW, STRENGTHS, ROUNDHOUSE).contains(given)) {
      in.fault(first, choices(given));
    }
    if (in.isSound(MODULUS)
        && in.isSound(POISSON)
        && given.stream().allMatch(in::isSound)
        && (table.isPresent() || !given.isEmpty())) {
      try {
        read(in, table);
      } catch (InputException e) {
        in.fault(first, String.valueOf(e.getMessage()));
      }
    }
  }

  private static String choices(List<String> given) {
    return "the flow curve needs "
        + String.join(" with ", POWER_LAW)
        + ", or "
        + String.join(" with ", STRENGTHS)
        + ", or "
        + String.join(" with ", ROUNDHOUSE)
        + ", or a stress-strain table; the inputs have "
        + (given.isEmpty() ? "none of these" : String.join(" and ", given))
        + ".";
  }

  static Material read(InputCheck in, Optional<StressStrainTable> table) {
    double modulus = in.get(MODULUS);
    double poisson = in.get(POISSON);
    if (table.isPresent()) {
      return table.get().material(modulus, poisson);
    }
    if (in.has(RAMBERG_OSGOOD)) {
      return Material.rambergOsgood(modulus, poisson, in.get(YIELD), in.get(RAMBERG_OSGOOD));
    }
    return in.has(RATIO)
        ? Material.powerLawWithStrength(modulus, poisson, in.get(YIELD), in.get(RATIO))
        : Material.powerLaw(modulus, poisson, in.get(LIMIT), in.get(EXPONENT));
  }
}
