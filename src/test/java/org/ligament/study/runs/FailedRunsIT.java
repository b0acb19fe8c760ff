package org.ligament.study.runs;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.ligament.common.AtomicFiles;
import org.ligament.testing.Cli;

class FailedRunsIT {
  private ShellStudy study;

  @BeforeEach
  void write(@TempDir Path folder) {
    study = new ShellStudy(folder);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "echo no licence; exit 3|the solver exited with status 3: no licence",
        "rm curve.csv|the solver left no curve.csv",
        ": > curve.csv|the solver left curve.csv empty",
        "echo ' *ERROR no supports'|the solver reported an error: *ERROR no supports",
        "echo 0.03,NaN,NaN >> curve.csv|the curve has rows that are not numbers",
        "printf 0.03,1 >> curve.csv|the curve has rows that are not numbers",
        "kill -SEGV $$|status 139 (segmentation fault)",
        "sleep 600|timed out after 1.5 s"
      })
  void aBadRunIsListedWithItsCauseAndHasNoValue(String fault, String cause) {
    study.script(ShellStudy.CURVE + "\nif [ $x = 2 ]; then " + fault + "; fi");
    Cli run = study.run("solver.timeout=1.5");
    assertThat(run.status()).isZero();
    assertThat(run.err()).contains("[run-failed]: run 2 failed", cause);
    assertThat(study.counts()).containsExactly(2, 0, 1);
    assertThat(study.read("runs.csv").lines().toList().get(2))
        .matches("2,2,,\"?failed: .*")
        .contains(cause)
        .doesNotContain(study.home.toString());
    assertThat(study.out.resolve("runs/2/curve.csv")).doesNotExist();
  }

  @Test
  void aValueOutsideItsPlausibleRangeFailsTheRun() {
    study.script(ShellStudy.CURVE + "\necho gap = $x");
    Cli run = study.run("solver.values.gap={ after = 'gap', plausible = [1, 2] }");
    assertThat(run.err()).contains("run 3 failed", "3 is outside the plausible range, 1 to 2");
    assertThat(study.counts()).containsExactly(2, 0, 1);
    assertThat(study.run("solver.values.gap={ after = 'gap', plausible = [2, 1] }").status())
        .isEqualTo(2);
    study.run("solver.values.gap={ after = 'gap', plausible = [1, 3] }");
    assertThat(study.read("runs.csv")).doesNotContain("failed");
  }

  @Test
  void theNextCommandTriesAFailedRunAgainAndSeesNoStaleResult() {
    study.script("[ -e \"$home/second\" ] && exit\n" + ShellStudy.CURVE + "\n[ $x != 2 ]");
    study.run();
    AtomicFiles.write(study.home.resolve("second"), "");
    assertThat(study.run().err()).contains("left no curve.csv");
    assertThat(study.counts()).containsExactly(0, 2, 1);
    assertThat(study.launches()).hasSize(4);
  }

  @Test
  void retriesStopAtTheFirstSuccess() {
    study.script(ShellStudy.CURVE + "\n[ $(grep -c $x \"$home/launches\") -ge $x ]");
    study.run("solver.retries=1");
    assertThat(study.counts()).containsExactly(2, 0, 1);
    assertThat(study.launches()).containsExactlyInAnyOrder("1", "2", "2", "3", "3");
  }

  @Test
  void neverRunsMoreJobsThanAllowed() {
    study.script(
        "mkdir \"$home/busy\" || exit; sleep 0.05; rmdir \"$home/busy\"\n" + ShellStudy.CURVE);
    study.run("solver.jobs=1");
    assertThat(study.counts()).containsExactly(3, 0, 0);
  }

  @Test
  void runsAsManyJobsAsAllowed() {
    study.script(
        "until [ $(wc -l < \"$home/launches\") = 3 ]; do sleep 0.01; done\n" + ShellStudy.CURVE);
    study.run("solver.jobs=3", "solver.timeout=60");
    assertThat(study.counts()).containsExactly(3, 0, 0);
  }

  @Test
  void aMissingProgramOrClosingWordLeavesNoAnswer() {
    Cli run = study.run("solver.command=['no-such-solver']");
    assertThat(run.status()).isEqualTo(1);
    assertThat(run.err()).contains("all 3 runs failed", "\"no-such-solver\" was not found");
    assertThat(study.run("solver.success_text='Done'").err()).contains("does not say \"Done\"");
  }

  @Test
  void theSolversWarningsAreMerged() {
    study.script(ShellStudy.CURVE + "\n[ $x = 1 ] || echo \"*WARNING card $x ignored\"");
    assertThat(study.run().err())
        .isEqualTo("[solver-warning]: 2 of 3 runs (2, 3); in run 2: *WARNING card 2 ignored\n");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '~',
      value = {
        "solver.command='sh job.sh'|each argument apart",
        "solver.command=[]|names no program",
        "solver.command=['sh', '././job.sh']|the unfilled template",
        "solver.shell='true'|not both",
        "solver.output='../curve.csv'|within the run's folder",
        "solver.output='job.sh'|part of the deck",
        "solver.template='absent'|there is no file",
        "solver.timeout=0|solver.timeout must be",
        "solver.executor='slrum'|Did you mean \"slurm\"",
        "solver.slurm.time='soon'|is not minutes",
        "solver.slurm.options=['--array=1']|needs --array for itself"
      })
  void aMistakeIsFoundBeforeAnySolving(String setting, String message) {
    Cli run = study.run(setting);
    assertThat(run.status()).isEqualTo(2);
    assertThat(run.err()).contains(message);
    assertThat(study.launches()).isEmpty();
  }

  @Test
  void aFaultyPlaceholderIsFoundBeforeAnySolving() {
    study.script("echo ${depth}");
    assertThat(study.run().err()).contains("\"depth\" has no value", "job.sh:3");
    study.script("echo ${x * 400:3d}");
    assertThat(study.run().err()).contains("job.sh:3", "1200 is longer than its field");
    study.script("echo ${sqroot(x)}");
    assertThat(study.run().err()).contains("job.sh:3", "sqroot");
    assertThat(study.launches()).isEmpty();
  }
}
