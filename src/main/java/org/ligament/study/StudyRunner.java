package org.ligament.study;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.Collectors;
import org.ligament.common.AnalysisException;
import org.ligament.common.InputException;
import org.ligament.common.Warning;
import org.ligament.expression.Function;
import org.ligament.expression.Scope;
import org.ligament.study.calibration.CalibrationsResult;
import org.ligament.study.experiment.Experiment;
import org.ligament.study.probability.ReliabilityResult;
import org.ligament.study.probability.ReliabilityStudy;
import org.ligament.study.refine.RefineSpec;
import org.ligament.study.refine.Refinement;
import org.ligament.study.refine.Refiner;
import org.ligament.study.runs.Campaign;
import org.ligament.study.runs.Execution;
import org.ligament.study.runs.Progress;
import org.ligament.study.runs.Run;
import org.ligament.study.stage.StageResult;
import org.ligament.study.surfaces.StoredSurface;
import org.ligament.study.surfaces.SurfacesResult;
import org.ligament.surface.Fit;
import org.ligament.surface.Surface;

/** Runs a study's stages in an output folder, whose lock the caller holds. */
public final class StudyRunner {
  private final Study study;
  private final Path folder;
  private final int threads;
  private final Optional<Campaign> campaign;
  private final List<StageResult> stages = new ArrayList<>();

  /**
   * Prepares to run.
   *
   * @param jobs the user's limit on runs and threads at once, if any
   */
  public StudyRunner(Study study, Path folder, OptionalInt jobs, Progress progress) {
    this.study = study;
    this.folder = folder;
    this.threads = jobs.orElse(Runtime.getRuntime().availableProcessors());
    Execution execution =
        jobs.isPresent() ? study.execution().withJobs(jobs.getAsInt()) : study.execution();
    this.campaign =
        study.experiment().map(experiment -> new Campaign(experiment, execution, folder, progress));
  }

  /**
   * Prepares to run the study that filled a folder again; nothing if no study did.
   *
   * @throws InputException if the study is gone or has changed
   */
  public static Optional<StudyRunner> ofFolder(Path folder, Progress progress) {
    return StudyLink.follow(folder)
        .map(study -> new StudyRunner(study, folder, OptionalInt.empty(), progress));
  }

  /**
   * Writes the matrix and any decks, and solves nothing.
   *
   * @return how many decks wait to be run
   */
  public int design() {
    if (campaign.isPresent()) {
      return campaign.get().writeDecks();
    }
    study.design().ifPresent(design -> Campaign.writeDesign(design, folder));
    return 0;
  }

  /** Runs again after results were added to a surface, and says how pf moved. */
  public Results rerun() {
    JsonNode earlier = PfChange.earlier(folder);
    Results results = run();
    return results.stages(ReliabilityResult.class).stream()
        .findFirst()
        .map(now -> results.with(PfChange.between(earlier, now)))
        .orElse(results);
  }

  /**
   * Runs every stage that the study describes. A stage that gives no answer stops those that need
   * it.
   */
  public Results run() {
    StudyLink.write(study.source(), folder);
    if (campaign.isEmpty()) {
      design();
    }
    List<Run> runs = campaign.map(Campaign::solveDesign).orElse(List.of());
    SurfacesResult surfaces = study.surfaces().run(folder, runs);
    stages.add(surfaces);
    if (surfaces.failure().isEmpty()) {
      Scope scope =
          study.scope().withConstants(surfaces.constants()).withFunctions(surfaces.functions());
      try {
        study.reliability().ifPresent(problem -> assess(problem, scope, surfaces));
      } catch (AnalysisException | InputException e) {
        stages.add(new Stopped(String.valueOf(e.getMessage())));
      }
    }
    campaign.ifPresent(own -> stages.add(0, own.finish()));
    return Results.of(study, stages);
  }

  private void assess(ReliabilityStudy problem, Scope fitted, SurfacesResult surfaces) {
    Optional<Refinement> refinement =
        study.refine().map(spec -> refine(spec, problem, fitted, surfaces));
    refinement.ifPresent(stages::add);
    Scope scope =
        refinement
            .map(done -> fitted.withFunctions(Map.of(done.spec().surface(), done.surface())))
            .orElse(fitted);
    ReliabilityResult plain =
        problem.run(constants -> scopeAt(scope, constants), solvedAt(problem), threads);
    ReliabilityResult result = refinement.map(done -> done.withBounds(plain)).orElse(plain);
    result.writeTables(folder);
    stages.add(result);
    CalibrationsResult calibrations =
        study.calibrations().run(problem, constants -> scopeAt(scope, constants), threads);
    calibrations.writeTables(folder);
    stages.add(calibrations);
  }

  /** For each surface fitted to the study's runs, the constants that those runs used. */
  private Map<String, List<String>> solvedAt(ReliabilityStudy problem) {
    List<String> constants = study.experiment().map(Experiment::constantsUsed).orElse(List.of());
    return problem.functionsCalled().stream()
        .filter(name -> study.surfaces().responseOfRuns(name).isPresent())
        .collect(Collectors.toMap(name -> name, name -> constants));
  }

  private Refinement refine(
      RefineSpec spec, ReliabilityStudy problem, Scope scope, SurfacesResult surfaces) {
    Fit fit = surfaces.find(spec.surface()).flatMap(StoredSurface::fit).orElseThrow();
    return new Refiner(
            spec,
            study.experiment().orElseThrow(),
            campaign.orElseThrow(),
            problem.sweep(),
            at -> problem.at(scopeAt(scope, at), threads))
        .run(fit.results());
  }

  /** The scope with some of the study's constants changed, and the responses as they are there. */
  private Scope scopeAt(Scope scope, Map<String, Double> constants) {

    Map<String, Function> responses = new LinkedHashMap<>();
    study
        .experiment()
        .map(experiment -> experiment.withConstants(constants))
        .ifPresent(
            experiment ->
                experiment.responses().stream()
                    .filter(
                        response -> !(scope.functions().get(response.name()) instanceof Surface))
                    .forEach(
                        response ->
                            responses.put(
                                response.name(),
                                new ResponseFunction(
                                    experiment, response, campaign.orElseThrow()))));
    return scope.withConstants(constants).withFunctions(responses);
  }

  /** An analysis that ended early. What the stages before it found is still reported. */
  private record Stopped(String cause) implements StageResult {
    @Override
    public void addTo(ObjectNode result) {}

    @Override
    public List<String> summary() {
      return List.of();
    }

    @Override
    public List<Warning> warnings() {
      return List.of();
    }

    @Override
    public Optional<String> failure() {
      return Optional.of(cause);
    }
  }
}
