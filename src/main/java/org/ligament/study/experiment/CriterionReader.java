package org.ligament.study.experiment;

import java.util.Optional;
import java.util.Set;
import org.ligament.curve.Criterion;
import org.ligament.curve.Finding;
import org.ligament.solver.Outcome;
import org.ligament.solver.Solver;
import org.ligament.study.toml.Section;

/** Reads a response that is a point on the curve. */
final class CriterionReader {
  private CriterionReader() {}

  static Optional<Response> read(String name, Section entry, Solver solver, Set<String> inputs) {
    return entry
        .choice("criterion", solver.criteria())
        .map(
            word ->
                word.equals("tangency")
                    ? Criterion.tangency()
                    : word.equals("max-load") ? Criterion.maxLoad() : Criterion.localCtod())
        .map(
            criterion ->
                new Response(name, "", criterion.name(), (run, given) -> strain(criterion, run)));
  }

  private static Reading strain(Criterion criterion, Outcome.Solved run) {
    Finding finding = criterion.find(run.curve().orElseThrow(), run.values());
    return finding instanceof Finding.Reached point
        ? new Reading.Value(point.strain(), Optional.of(point))
        : new Reading.Missing(((Finding.NotReached) finding).reason());
  }
}
