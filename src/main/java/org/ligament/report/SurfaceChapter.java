package org.ligament.report;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import org.ligament.common.Numbers;
import org.ligament.expression.Formula;
import org.ligament.study.Results;
import org.ligament.study.probability.ReliabilityResult;
import org.ligament.study.refine.Refinement;
import org.ligament.study.runs.Run;
import org.ligament.study.surfaces.RefitResult;
import org.ligament.study.surfaces.StoredSurface;
import org.ligament.surface.Coefficient;
import org.ligament.surface.Fit;
import org.ligament.surface.Quality;
import org.ligament.surface.Surface;
import org.ligament.surface.export.Description;
import org.ligament.surface.export.Printed;
import org.ligament.surface.history.Refit;

/** One surface: its equation, error, charts and history. */
final class SurfaceChapter {
  private static final int HASH_SHOWN = 12;

  private final StoredSurface stored;
  private final Surface surface;
  private final Units units;
  private final List<Block> blocks = new ArrayList<>();

  private SurfaceChapter(StoredSurface stored, Units study) {
    this.stored = stored;
    this.surface = stored.surface();
    this.units = study.with(surface);
  }

  static Chapter of(StoredSurface stored, Results results, Units units) {
    SurfaceChapter chapter = new SurfaceChapter(stored, units);
    chapter.facts();
    chapter.figures(results);
    chapter.equation();
    stored
        .fit()
        .filter(fit -> fit.anova().stream().allMatch(row -> row.degreesOfFreedom() > 0))
        .ifPresent(chapter::variance);
    chapter.history(results);
    return new Chapter("Surface " + stored.surface().name(), chapter.blocks);
  }

  private void facts() {
    List<List<String>> rows = new ArrayList<>();
    rows.add(List.of("Response", units.label(surface.response())));
    rows.add(List.of("Source", surface.source()));
    stored
        .fit()
        .ifPresent(
            fit ->
                rows.add(
                    List.of(
                        "Model",
                        fit.choice().orElse(fit.model().toString()).replaceAll(",(?=\\S)", ", "))));
    rows.add(List.of("Window", Description.window(surface)));
    rows.add(List.of("Error", Description.error(surface)));
    blocks.add(new Block.Grid(List.of(), rows));
  }

  private void figures(Results results) {
    List<Figure> figures = new ArrayList<>();
    List<double[]> runs = new ArrayList<>();
    stored
        .fit()
        .ifPresent(
            fit -> {
              figures.addAll(new FitFigures(fit, units.of(surface.response())).figures());
              Arrays.stream(Thinning.pick(fit.results().size(), Thinning.MOST_POINTS / 4))
                  .mapToObj(fit.results()::point)
                  .forEach(runs::add);
            });
    List<double[]> added =
        results.stages(Refinement.class).stream()
            .filter(refinement -> refinement.spec().surface().equals(surface.name()))
            .flatMap(refinement -> refinement.added().stream().map(Run::point))
            .toList();
    figures.addAll(new SliceFigures(surface, units, runs, added, designPoints(results)).figures());
    blocks.add(new Block.Figures(figures));
  }

  /** The surface's arguments at the nearest design point of each point of the sweep. */
  private List<double[]> designPoints(Results results) {
    return results.stages(ReliabilityResult.class).stream()
        .flatMap(result -> result.points().stream())
        .flatMap(point -> point.trust().callsAtDesignPoints().stream().limit(1))
        .flatMap(List::stream)
        .filter(call -> call.name().equals(surface.name()))
        .map(Formula.Call::arguments)
        .toList();
  }

  private void equation() {
    Printed printed = Printed.of(surface, false, OptionalInt.empty());
    List<String> lines =
        new ArrayList<>(List.of(Description.equation(surface, printed.form()), ""));
    lines.addAll(Description.coding(surface, printed.form()));
    blocks.add(new Block.Heading("Equation and coefficients"));
    blocks.add(new Block.Code(String.join("\n", lines).strip()));
    double[] values = printed.form().coefficients();
    List<Coefficient> table = surface.coefficientTable();
    boolean errors = table.stream().anyMatch(row -> Double.isFinite(row.standardError()));
    List<String> header = List.of("term", "coded coefficient", "standard error", "p");
    blocks.addAll(
        Block.Grid.of(
            errors ? header : header.subList(0, 2),
            table.size(),
            k ->
                List.of(
                        table.get(k).term(),
                        Numbers.exact(values[k]),
                        Labels.number(table.get(k).standardError(), 3),
                        Labels.chance(table.get(k).pValue()))
                    .subList(0, errors ? 4 : 2),
            "surfaces/" + surface.name() + ".json"));
  }

  private void variance(Fit fit) {
    blocks.add(new Block.Heading("Analysis of variance"));
    blocks.add(
        new Block.Grid(
            List.of("source", "degrees of freedom", "sum of squares", "F", "p"),
            fit.anova().stream()
                .map(
                    row ->
                        List.of(
                            row.source(),
                            Integer.toString(row.degreesOfFreedom()),
                            Labels.number(row.sumOfSquares(), 4),
                            Labels.number(row.fRatio(), 4),
                            Labels.chance(row.pValue())))
                .toList()));
  }

  private void history(Results results) {
    if (stored.fit().isEmpty() && stored.history().size() < 2) {
      return;
    }
    blocks.add(new Block.Heading("History"));
    List<Surface> history = stored.history();
    blocks.addAll(
        Block.Grid.of(
            List.of(
                "version",
                "results",
                "R²",
                "leave-one-out R²",
                "leave-one-out error",
                "data hash",
                "source"),
            history.size(),
            i -> version(history.get(history.size() - 1 - i)),
            "ligament versions"));
    for (RefitResult result : results.stages(RefitResult.class)) {
      List<Refit> own =
          result.refits().stream()
              .filter(refit -> refit.before().name().equals(surface.name()))
              .toList();
      if (!own.isEmpty()) {
        blocks.add(new Block.Code(String.join("\n", new RefitResult(own, List.of()).summary())));
      }
    }
  }

  private static List<String> version(Surface version) {
    Optional<Quality> quality = version.quality();
    return List.of(
        Integer.toString(version.version()),
        Labels.number(quality.map(q -> (double) q.points()).orElse(Double.NaN), 9),
        Labels.number(quality.map(Quality::r2).orElse(Double.NaN), 6),
        Labels.number(quality.map(Quality::q2).orElse(Double.NaN), 6),
        Labels.number(quality.map(Quality::leaveOneOutError).orElse(Double.NaN), 3),
        version.dataHash().substring(0, Math.min(HASH_SHOWN, version.dataHash().length())),
        version.source());
  }
}
