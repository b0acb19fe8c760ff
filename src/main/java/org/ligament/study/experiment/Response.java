package org.ligament.study.experiment;

import java.util.Map;
import org.ligament.solver.Outcome;

/**
 * A number taken from every run.
 *
 * @param unit its unit, or empty
 * @param isPure whether it is known to have no unit
 * @param description how it is found, in a few words
 */
public record Response(String name, String unit, boolean isPure, String description, Rule rule) {
  /** Takes the number from a solved run. */
  @FunctionalInterface
  public interface Rule {
    /** The response of a run that had these solver inputs. */
    Reading read(Outcome.Solved run, Map<String, Double> inputs);
  }
}
