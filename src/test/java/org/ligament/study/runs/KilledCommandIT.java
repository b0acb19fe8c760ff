package org.ligament.study.runs;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.List;
import java.util.Random;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.ligament.solver.external.RunProcesses;
import org.ligament.testing.Cli;

class KilledCommandIT {
  private static final int KILLS = 20;
  private static final int RUNS = 220;

  /** The solver waits for the file "go" before it gives its curve. */
  private static final String WAITING =
      "until [ -e \"$home/go\" ]; do sleep 0.02; done\n" + ShellStudy.CURVE;

  @TempDir Path folder;

  @Test
  @Tag("long")
  void twentyKillsAtRandomMomentsChangeNoTableAndRepeatNoFinishedRun() throws Exception {
    String[] settings = {
      "factors.x.levels=" + IntStream.rangeClosed(1, RUNS).boxed().toList(), "solver.jobs=2"
    };
    // A half-written curve is valid, and gives another response than the whole.
    String half = ShellStudy.CURVE.replace("* 10", "* 7");
    // Runs on either side of the time from which they are guarded.
    String pause = "\n[ -e \"$home/hurry\" ] || sleep 0.$((x % 3))2\n";
    ShellStudy broken = new ShellStudy(folder.resolve("broken"));
    broken.script(half + pause + ShellStudy.CURVE);
    Random random = new Random(1);
    for (int kill = 0; kill < KILLS; kill++) {
      List<String> finished = finished(broken);
      int before = broken.launches().size();
      int more = random.nextInt(7);
      Process driver = broken.start(settings);
      FileTime planned = designTime(broken);
      ShellStudy.await(
          () -> !designTime(broken).equals(planned) && broken.launches().size() >= before + more);
      LockSupport.parkNanos(random.nextInt(50_000_000));
      assertThat(driver.isAlive()).as("running at kill " + kill).isTrue();
      kill(driver, kill % 3);
      List<String> launches = broken.launches();
      assertThat(launches.subList(before, launches.size())).noneMatch(finished::contains);
    }
    Files.createFile(broken.home.resolve("hurry"));
    assertThat(broken.run(settings).status()).isZero();

    ShellStudy unbroken = new ShellStudy(folder.resolve("unbroken"));
    unbroken.run(settings);
    assertThat(unbroken.counts()).containsExactly(RUNS, 0, 0);
    assertThat(broken.read("runs.csv")).isEqualTo(unbroken.read("runs.csv"));
    assertThat(broken.read("design.csv")).isEqualTo(unbroken.read("design.csv"));
    for (int run = 1; run <= RUNS; run++) {
      String curve = "runs/" + run + "/curve.csv";
      assertThat(broken.read(curve)).isEqualTo(unbroken.read(curve));
    }
  }

  /** By force, with or without its solvers; or by the signal that lets it tidy up. */
  private static void kill(Process driver, int way) throws InterruptedException {
    List<ProcessHandle> solvers = way == 0 ? driver.descendants().toList() : List.of();
    if (way == 2) {
      driver.destroy();
    } else {
      driver.destroyForcibly();
    }
    solvers.forEach(ProcessHandle::destroyForcibly);
    driver.waitFor();
  }

  private static FileTime designTime(ShellStudy study) {
    return FileTime.fromMillis(study.out.resolve("design.csv").toFile().lastModified());
  }

  private static List<String> finished(ShellStudy study) {
    return IntStream.rangeClosed(1, RUNS)
        .mapToObj(Integer::toString)
        .filter(
            run -> {
              Path record = study.out.resolve("runs/" + run + "/" + RunRecord.FILE);
              return Files.exists(record) && study.read(record.toString()).contains("\"solved\"");
            })
        .toList();
  }

  private ShellStudy killedWithTwoRunsGoing(Consumer<Process> kill) throws Exception {
    ShellStudy study = new ShellStudy(folder.toRealPath());
    study.script(WAITING);
    Process driver = study.start("solver.jobs=2");
    try {
      ShellStudy.await(() -> study.launches().size() == 2);
      Cli second = study.run();
      assertThat(second.status()).isEqualTo(2);
      assertThat(second.err()).contains("in use by another Ligament process");
    } finally {
      kill.accept(driver);
      driver.waitFor();
    }
    return study;
  }

  private static boolean isAtWork(ShellStudy study, int run) {
    return new RunProcesses(study.out.resolve("runs/" + run)).areAtWork();
  }

  @Test
  void solversThatOutliveAKillAreAdopted() throws Exception {
    ShellStudy study = killedWithTwoRunsGoing(Process::destroyForcibly);
    CompletableFuture<Cli> again = CompletableFuture.supplyAsync(() -> study.run("solver.jobs=3"));
    ShellStudy.await(() -> study.launches().size() == 3);
    Files.createFile(study.home.resolve("go"));
    assertThat(again.get().err()).contains("Reattaching");
    assertThat(study.counts()).containsExactly(3, 0, 0);
    assertThat(study.launches()).hasSize(3);
  }

  @Test
  void orphansAreEndedWhenTheirFolderMovesAndByCancel() throws Exception {
    ShellStudy study = killedWithTwoRunsGoing(Process::destroyForcibly);
    assertThat(study.design("factors.x.levels=[1, 3]").err()).contains("Stopping the solver");
    assertThat(List.of(isAtWork(study, 1), isAtWork(study, 2))).containsExactly(true, false);
    assertThat(Cli.ok("cancel", study.out).out()).contains("Ended the solver").hasLineCount(1);
    assertThat(isAtWork(study, 1)).isFalse();
  }

  @Test
  void anInterruptEndsTheSolvers() throws Exception {
    ShellStudy study = killedWithTwoRunsGoing(Process::destroy);
    assertThat(List.of(isAtWork(study, 1), isAtWork(study, 2))).containsOnly(false);
    assertThat(study.launches()).hasSize(2);
  }
}
