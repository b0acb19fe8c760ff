package org.ligament.study.probability;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.ligament.expression.Formula;
import org.ligament.reliability.Estimate;

/**
 * Where the failures lie, and so how far the surfaces and models can be trusted there.
 *
 * @param sampled the sampled estimate that the shares come from; made for the purpose if the study
 *     asks only for FORM or SORM
 * @param shareOutside the share of pf at which some function is outside its window
 * @param callsAtDesignPoints the functions called at each design point, nearest first
 * @param modes for a series system, the share of pf in which each part fails
 * @param pfLeftOpen the highest pf that extrapolation or points without a value leave possible
 */
public record Trust(
    Optional<Estimate> sampled,
    Optional<Double> shareOutside,
    List<List<Formula.Call>> callsAtDesignPoints,
    Map<String, Double> modes,
    double pfLeftOpen) {
  /** Where no method gave an answer, so that nothing was checked. */
  static final Trust UNKNOWN =
      new Trust(Optional.empty(), Optional.empty(), List.of(), Map.of(), 1);
}
