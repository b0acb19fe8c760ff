package org.ligament.study.runs;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.ligament.common.AtomicFiles;
import org.ligament.solver.external.RunScript;

class ByHandIT {
  private static final String MANUAL = "solver.executor='manual'";

  private ShellStudy study;

  @BeforeEach
  void writeDecks(@TempDir Path folder) {
    study = new ShellStudy(folder);
    study.script(ShellStudy.CURVE + "\n[ ! -e \"$home/broken\" ]");
    study.design();
  }

  private void byHand(int run, String script) throws IOException, InterruptedException {
    new ProcessBuilder("sh", script)
        .directory(study.out.resolve("runs/" + run).toFile())
        .start()
        .waitFor();
  }

  @Test
  void collectsWhatWasRunAndSolvesTheRest() throws Exception {
    assertThat(study.launches()).isEmpty();
    byHand(1, RunScript.NAME);
    byHand(3, "job.sh");
    study.design();
    assertThat(study.run().err()).contains("[run-without-exit-status]: run 3:");
    assertThat(study.launches()).containsExactly("1", "3", "2");
    assertThat(study.read("runs.csv")).endsWith("1,1,10,ok\n2,2,20,ok\n3,3,30,ok\n");
  }

  @Test
  void theManualExecutorLaunchesNothingAndAFailedJobCanBeRunAgain() throws Exception {
    Path broken = Files.createFile(study.home.resolve("broken"));
    byHand(2, RunScript.NAME);
    assertThat(study.run(MANUAL).err()).contains("not run yet", "exited with status 1");
    Files.delete(broken);
    byHand(2, RunScript.NAME);
    study.run(MANUAL);
    assertThat(study.counts()).containsExactly(1, 0, 2);
    assertThat(study.launches()).containsExactly("2", "2");
  }

  @Test
  void refusesAStaleResultAndAnEditedDeck() throws Exception {
    byHand(1, "job.sh");
    Files.setLastModifiedTime(study.out.resolve("runs/1/curve.csv"), FileTime.fromMillis(0));
    AtomicFiles.write(
        study.out.resolve("runs/2/job.sh"), study.read("runs/2/job.sh").replace("x=2", "x=9"));
    byHand(2, RunScript.NAME);
    assertThat(study.run(MANUAL).err()).contains("older than the deck", "no longer the deck");
    assertThat(study.counts()).containsExactly(0, 0, 3);
  }

  @Test
  void leavesAJobThatIsStillWritingAlone() throws Exception {
    Process job =
        new ProcessBuilder("sh", "-c", "sh job.sh; exec 3>> curve.csv; : > open; read line")
            .directory(study.out.resolve("runs/2").toFile())
            .start();
    try {
      ShellStudy.await(() -> Files.exists(study.out.resolve("runs/2/open")));
      assertThat(study.run().err()).contains("run 2 failed: a job started by hand has not ended");
      assertThat(study.run("factors.x.levels=[2, 3]").status()).isEqualTo(2);
    } finally {
      job.destroy();
      job.waitFor();
    }
    study.run();
    assertThat(study.counts()).containsExactly(1, 2, 0);
  }

  @Test
  void refusesAResultThatIsHalfCopiedUntilItIsWhole() throws Exception {
    byHand(1, RunScript.NAME);
    String whole = study.read("runs/1/curve.csv");
    AtomicFiles.write(study.out.resolve("runs/1/curve.csv"), whole.replace("0.02,1,2\n", ""));
    assertThat(study.run(MANUAL).err()).contains("curve.csv has 39 bytes, but the job left 48");
    AtomicFiles.write(study.out.resolve("runs/1/curve.csv"), whole);
    study.run(MANUAL);
    assertThat(study.read("runs.csv")).contains("1,1,10,ok");
  }

  @Test
  void readsAgainAResultThatHasGrownSinceItWasCollected() {
    String[] settings = {MANUAL, "solver.values.v.file='v.txt'", "responses.v.value='v'"};
    AtomicFiles.write(
        study.out.resolve("runs/1/curve.csv"), "strain,force,ctod\n0,0,0\n0.01,10,1\n");
    AtomicFiles.write(study.out.resolve("runs/1/v.txt"), "12");
    study.run(settings);
    assertThat(study.read("runs.csv")).contains("1,1,10,12,ok");
    AtomicFiles.write(study.out.resolve("runs/1/v.txt"), "1234.5\n");
    study.run(settings);
    assertThat(study.read("runs.csv")).contains("1,1,10,1234.5,ok");
  }

  @Test
  void refusesResultsThatComeBackToAnotherRow() throws Exception {
    byHand(1, RunScript.NAME);
    Path away = Files.createDirectory(study.home.resolve("away"));
    List<String> results = List.of("curve.csv", RunScript.EXIT_FILE);
    for (String name : results) {
      Files.move(study.out.resolve("runs/1/" + name), away.resolve(name));
    }
    String shifted = "factors.x.levels=[-1, 1, 2, 3]";
    assertThat(study.design(shifted).err()).contains("copy back whole folders");
    for (String name : results) {
      Files.copy(away.resolve(name), study.out.resolve("runs/1/" + name));
    }
    assertThat(study.run(MANUAL, shifted).err()).contains("its results are another run's");
    assertThat(study.counts()).containsExactly(0, 0, 4);
  }

  @Test
  void designWarnsOfAFormatThatChangesAValue() {
    study.script("load=${x / 7:.1f}");
    assertThat(study.design().err()).contains("[deck-value-rounded]", "0.142857 as 0.1");
  }
}
