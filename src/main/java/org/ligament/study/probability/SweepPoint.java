package org.ligament.study.probability;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.ligament.common.Warning;
import org.ligament.reliability.Estimate;
import org.ligament.reliability.Method;
import org.ligament.reliability.ResponseDistribution;

/**
 * Everything that was found at one set of constants.
 *
 * @param at the swept constants
 * @param entries one for each method, in the study's order
 * @param outputs the distributions asked for, but for any that has too few values
 * @param failure why there is no usable answer here, if there is none
 */
public record SweepPoint(
    Map<String, Double> at,
    List<VariableSummary> variables,
    Dependence dependence,
    List<Entry> entries,
    Trust trust,
    Map<String, ResponseDistribution> outputs,
    List<Warning> warnings,
    Optional<String> failure) {

  /** The warnings by which a method says that it may have overlooked a part of pf. */
  private static final List<String> INCOMPLETE =
      List.of("methods-disagree", "region-without-design-point");

  /** The same point with other entries, such as those with a wider interval. */
  public SweepPoint with(List<Entry> others) {
    return new SweepPoint(at, variables, dependence, others, trust, outputs, warnings, failure);
  }

  /** The entry to quote: the most precise sampled one, or else SORM, or else FORM. */
  public Optional<Entry> best() {
    return entries.stream()
        .filter(entry -> entry.estimate().isPresent())
        .min(Comparator.comparingDouble(entry -> doubt(entry.estimate().orElseThrow())));
  }

  /**
   * As {@link Entry#against}, but uncertain where sampling contradicts FORM or SORM, and never met
   * while a doubt leaves a higher pf open.
   */
  public Entry.Standing standing(Entry entry, double targetPf) {
    Entry.Standing own = entry.against(targetPf);
    boolean contradicted =
        entry.interval().isEmpty()
            && trust
                .sampled()
                .filter(sampled -> (sampled.pf() <= targetPf) != (own == Entry.Standing.MET))
                .isPresent();
    boolean open =
        trust.pfLeftOpen() > targetPf
            || entry.result().warnings().stream().anyMatch(w -> INCOMPLETE.contains(w.code()));
    return contradicted || (open && own == Entry.Standing.MET) ? Entry.Standing.UNCERTAIN : own;
  }

  /** The swept constants in words, such as {@code pressure = 0.25}; empty without a sweep. */
  public String label() {
    return Sweep.label(at);
  }

  /** Orders estimates: sampling with an error above a fifth is worse than an approximation. */
  private static double doubt(Estimate estimate) {
    return estimate.cov().orElse(estimate.method() == Method.SORM ? 0.2 : 0.21);
  }
}
