package org.ligament.study.refine;

import java.util.Collection;
import java.util.Optional;
import org.ligament.study.probability.ReliabilityStudy;
import org.ligament.study.surfaces.SurfaceStage;
import org.ligament.study.toml.Section;

/**
 * The {@code refine} key of {@code [reliability]}.
 *
 * @param surface the surface to correct
 * @param response the response that it stands for
 * @param maxRuns the most runs to add, over the whole sweep
 */
public record RefineSpec(String surface, String response, int maxRuns) {
  private static final int DEFAULT_RUNS = 60;
  private static final int MOST_RUNS = 500;

  /**
   * Reads the key, if it is there.
   *
   * @param names every surface of the study, also one with a mistake
   */
  public static Optional<RefineSpec> read(
      Section reliability,
      Collection<String> names,
      SurfaceStage surfaces,
      Optional<ReliabilityStudy> problem) {
    return reliability
        .table("refine")
        .flatMap(
            table -> {
              int maxRuns =
                  table.integer("max_runs", 1, MOST_RUNS).map(Long::intValue).orElse(DEFAULT_RUNS);
              table.require("surface");
              return table
                  .choice("surface", names)
                  .flatMap(
                      name -> {
                        Optional<String> response = surfaces.responseOfRuns(name);
                        if (problem.isPresent()
                            && (problem.get().limitState().isEmpty()
                                || !problem.get().namesBehindPf().contains(name))) {
                          table.problem("surface", "the limit state does not call " + name + ".");
                        } else if (response.isEmpty()) {
                          table.problem(
                              "surface",
                              name
                                  + " is not fitted to this study's solver, so no runs can be added to it.");
                        }
                        return response.map(own -> new RefineSpec(name, own, maxRuns));
                      });
            });
  }
}
