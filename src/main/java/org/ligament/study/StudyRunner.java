package org.ligament.study;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import org.ligament.study.runs.Campaign;
import org.ligament.study.runs.Execution;
import org.ligament.study.runs.Progress;
import org.ligament.study.stage.StageResult;

/** Runs a study's stages in an output folder, whose lock the caller holds. */
public final class StudyRunner {
  private final Study study;
  private final Path folder;
  private final Optional<Campaign> campaign;

  /**
   * Prepares to run.
   *
   * @param jobs the user's limit on runs and threads at once, if any
   */
  public StudyRunner(Study study, Path folder, OptionalInt jobs, Progress progress) {
    this.study = study;
    this.folder = folder;
    Execution execution =
        jobs.isPresent() ? study.execution().withJobs(jobs.getAsInt()) : study.execution();
    this.campaign =
        study.experiment().map(experiment -> new Campaign(experiment, execution, folder, progress));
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

  /** Runs every stage that the study describes. */
  public Results run() {
    List<StageResult> stages = new ArrayList<>();
    campaign.ifPresentOrElse(Campaign::solveDesign, this::design);
    campaign.ifPresent(own -> stages.add(0, own.finish()));
    return Results.of(study, stages);
  }
}
