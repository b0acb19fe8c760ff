package org.ligament.study.probability;

import java.util.Map;

/**
 * dβ/dθ at a design point, for constants and for parameters such as {@code depth.scale}.
 *
 * @param omitted those that have no slope to give, each with the reason
 */
public record Sensitivities(Map<String, Double> slopes, Map<String, String> omitted) {
  static final Sensitivities NONE = new Sensitivities(Map.of(), Map.of());
}
