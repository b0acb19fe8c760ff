package org.ligament.study.runs;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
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
}
