package org.ligament.report;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.ligament.common.AtomicFiles;
import org.ligament.common.Bundled;
import org.ligament.common.Warning;
import org.ligament.report.chart.Series;
import org.ligament.report.chart.XyChart;
import org.ligament.study.Results;
import org.ligament.study.Study;
import org.ligament.study.StudySource;
import org.ligament.study.probability.ReliabilityResult;
import org.ligament.study.refine.Refinement;
import org.ligament.study.runs.RunsResult;
import org.ligament.study.surfaces.SurfacesResult;

/** Lays out {@code report.html}: the answer first, then a chapter for each stage that ran. */
public final class Report {
  /** The file's name in an output folder. */
  public static final String FILE = "report.html";

  private static volatile @Nullable Thread preparation;

  private Report() {}

  /** Loads fonts, the charts' classes and the template on another core while the analysis runs. */
  public static void prepare() {
    Thread loader =
        new Thread(
            () -> {
              Block grid = new Block.Grid(List.of(), List.of(List.of("a", "b")));
              Page.html("", List.of(new Chapter("", List.of(grid))));
              new XyChart("x", "y")
                  .add(Series.distinct(new double[] {0, 1}, new double[] {0, 1}, 0).named("s"))
                  .png(100, 100);
            },
            "report loader");
    loader.setDaemon(true);
    // Whatever fails here fails again, and is reported, when the report is written.
    loader.setUncaughtExceptionHandler((thread, failure) -> {});
    loader.start();
    preparation = loader;
  }

  /** Writes the report and its charts, and gives a warning if charts could not be drawn. */
  public static List<Warning> write(Results results, Path folder) {
    List<Chapter> chapters = chapters(results);
    awaitPreparation();
    List<Figure> figures =
        chapters.stream()
            .flatMap(chapter -> chapter.blocks().stream())
            .flatMap(
                block ->
                    block instanceof Block.Figures own ? own.figures().stream() : Stream.empty())
            .toList();
    List<Warning> own = ChartFiles.draw(figures, folder).stream().toList();
    own.forEach(
        warning ->
            chapters
                .get(0)
                .blocks()
                .add(new Block.Notice("warning", "Charts not drawn.", List.of(warning.message()))));
    chapters.removeIf(chapter -> chapter.blocks().isEmpty());
    AtomicFiles.write(folder.resolve(FILE), Page.html(results.title(), chapters));
    return own;
  }

  /** Removes the charts that an earlier report left in an output folder. */
  public static void removeCharts(Path folder) {
    ChartFiles.removeEarlier(folder);
  }

  private static void awaitPreparation() {
    Thread loader = preparation;
    try {
      if (loader != null) {
        loader.join();
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }

  static List<Chapter> chapters(Results results) {
    Units units = new Units(results.study());
    List<Chapter> chapters = new ArrayList<>(List.of(AnswerChapter.of(results, units)));
    List<RunsResult> runs = results.stages(RunsResult.class);
    results
        .study()
        .ifPresent(
            study ->
                chapters.add(
                    InputChapter.of(study, results.stages(ReliabilityResult.class), units)));
    runs.forEach(result -> chapters.add(RunChapters.overview(result, units)));
    for (SurfacesResult result : results.stages(SurfacesResult.class)) {
      result.surfaces().forEach(stored -> chapters.add(SurfaceChapter.of(stored, results, units)));
    }
    for (ReliabilityResult result : results.stages(ReliabilityResult.class)) {
      chapters.add(ProbabilityChapter.of(result, results.stages(Refinement.class), units));
      chapters.add(DistributionChapter.of(result, units));
    }
    runs.forEach(result -> chapters.add(RunChapters.table(result, units)));
    chapters.add(record(results));
    return chapters;
  }

  private static Chapter record(Results results) {
    List<List<String>> rows = new ArrayList<>();
    rows.add(List.of("Ligament version", Bundled.version()));
    results
        .study()
        .flatMap(Study::reliability)
        .ifPresent(problem -> rows.add(List.of("Seed", Long.toString(problem.seed()))));
    Optional<StudySource> source = results.study().map(Study::source);
    source.ifPresent(
        own -> own.settings().forEach(setting -> rows.add(List.of("Changed by --set", setting))));
    List<Block> blocks = new ArrayList<>(List.of(new Block.Grid(List.of(), rows)));
    List<String> hashes = new ArrayList<>();
    results.inputs().forEach((name, hash) -> hashes.add(hash + "  " + name));
    if (!hashes.isEmpty()) {
      blocks.add(new Block.Heading("SHA-256 of the inputs"));
      blocks.add(new Block.Code(String.join("\n", hashes)));
    }
    source.ifPresent(
        own ->
            blocks.addAll(
                List.of(new Block.Heading("The study file"), new Block.Code(own.text().strip()))));
    return new Chapter("Record", blocks);
  }
}
