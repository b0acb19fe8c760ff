package org.ligament.study.runs;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.ligament.testing.Cli;
import org.ligament.testing.Needs;

/** Runs against the private Slurm of {@code .ci/slurm}, whose arrays hold four tasks. */
@Tag("long")
class SlurmIT {
  private static final String SLURM = "solver.executor='slurm'";
  private static final String SIX = "factors.x.levels=[1, 2, 3, 4, 5, 6]";
  private static final String WAITING =
      "until [ -e \"$home/go\" ]; do sleep 0.05; done\n" + ShellStudy.CURVE;

  private ShellStudy study;

  @BeforeEach
  void write(@TempDir Path folder) throws IOException {
    Needs.that(
        System.getenv().getOrDefault("SLURM_CONF", "").contains("ligament-slurm"),
        "no private Slurm: export SLURM_CONF=$(.ci/slurm start)");
    study = new ShellStudy(folder.toRealPath());
  }

  private Map<String, SlurmTask> queue() {
    return new SlurmArrays(study.out).queue();
  }

  @Test
  void keepsTheCapAcrossSeveralArraysAndPassesTheSettings() {
    study.script(
        """
        mkdir "$home/seat1" && seat=1 || { mkdir "$home/seat2" && seat=2; } || exit
        sleep 0.2; rmdir "$home/seat$seat"
        echo "$SLURM_JOB_PARTITION $SLURM_CPUS_PER_TASK $OMP_NUM_THREADS $SITE"
        squeue -h -j $SLURM_ARRAY_JOB_ID -o %l | sort -u
        """
            + "(sleep 0.1; "
            + ShellStudy.CURVE
            + ") &");
    Cli run =
        study.run(
            SLURM,
            SIX,
            "solver.jobs=2",
            "solver.cpus=2",
            "solver.slurm={partition='test', time='0:07:00', setup=['export SITE=here']}");
    assertThat(study.counts()).as(run.err()).containsExactly(6, 0, 0);
    assertThat(study.read("runs.csv")).endsWith("5,5,50,ok\n6,6,60,ok\n");
    assertThat(study.read("runs/6/solver.log")).endsWith("test 2 2 here\n7:00\n");
    assertThat(queue().values().stream().map(SlurmTask::job).distinct()).hasSize(2);
    study.run(SIX);
    assertThat(study.counts()).containsExactly(0, 6, 0);
  }

  @Test
  void reattachesAfterTheDriverIsKilled() throws Exception {
    study.script("[ $x = 1 ] && " + ShellStudy.CURVE + " && exit\n" + WAITING);
    Process driver = study.start(SLURM);
    ShellStudy.await(() -> study.launches().size() == 3);
    driver.destroyForcibly().waitFor();
    CompletableFuture<Cli> again = CompletableFuture.supplyAsync(() -> study.run(SLURM));
    ShellStudy.await(() -> Files.exists(study.out.resolve("runs/1/" + RunRecord.FILE)));
    Files.createFile(study.home.resolve("go"));
    assertThat(again.get().status()).isZero();
    assertThat(study.read("runs.csv")).endsWith("1,1,10,ok\n2,2,20,ok\n3,3,30,ok\n");
    assertThat(study.launches()).hasSize(3);
  }

  /** The solver answers the signal with a curve and status 0, which must not pass for a result. */
  @Test
  void cancelsRunningAndWaitingTasksAndRetriesNone() throws Exception {
    study.script(ShellStudy.CURVE + "\ntrap 'exit 0' TERM\n" + WAITING);
    CompletableFuture<Cli> run =
        CompletableFuture.supplyAsync(
            () -> study.run(SLURM, SIX, "solver.jobs=1", "solver.retries=3"));
    ShellStudy.await(() -> study.launches().size() == 1 && queue().size() == 6);
    assertThat(Cli.ok("cancel", study.file, "--out", study.out).out()).contains("6 Slurm tasks");
    assertThat(run.get().err()).contains("all 6 runs failed: cancelled in Slurm");
    assertThat(study.launches()).hasSize(1);
  }

  @Test
  void reportsTimeoutsAndFailuresAndRetries() {
    study.script(
        "[ $x = 1 ] && sleep 600\n[ $x = 2 ] && echo broke && exit 124\n"
            + ShellStudy.CURVE
            + "\n[ $(grep -c 3 \"$home/launches\") = 2 ]");
    study.run(SLURM, "solver.timeout=1.5", "solver.retries=1");
    assertThat(study.read("runs.csv"))
        .contains("1,1,,failed: timed out", "status 124: broke", "3,3,30,ok");
  }

  @Test
  void aLineOfSetupThatFailsStopsTheTaskButOneInASourcedFileDoesNot() throws IOException {
    Path profile = Files.writeString(study.home.resolve("profile"), "false\nexport SITE=here\n");
    String setup = "solver.slurm.setup=['source " + profile + "', 'test -d /absent']";
    study.run(SLURM, "factors.x.levels=[1]", setup);
    assertThat(study.read("runs.csv")).contains("a line of setup failed: test -d /absent");
    assertThat(study.launches()).isEmpty();
  }

  @Test
  void aRefusalIsAnInputError() {
    Cli run = study.run(SLURM, "solver.slurm.partition='absent'");
    assertThat(run.status()).isEqualTo(2);
    assertThat(run.err()).contains("Slurm refused the jobs", "partition");
  }

  @Test
  void aBuiltInSolverGivesTheSameRunsAsHere() throws IOException {
    Cli.study(
        study.home,
        """
        format = 1
        [factors]
        crack_depth = { levels = [3, 4] }
        [solver]
        kind = "strain-equations"
        [solver.inputs]
        diameter = 400
        thickness = 20
        crack_length = 100
        hoop_ratio = 0
        yield_stress = 480
        yield_to_tensile = 0.9
        j_r_b1 = 1200
        j_r_b2 = 0.66
        [responses]
        capacity = { criterion = "tangency" }
        """);
    String pressure = "solver.inputs.hoop_ratio=0.25";
    Cli run = study.run(SLURM, pressure);
    assertThat(study.counts()).as(run.err()).containsExactly(2, 0, 0);
    Path here = study.home.resolve("here");
    ShellStudy.run(study.file, here, pressure);
    for (String name : List.of("runs.csv", "runs/2/curve.csv")) {
      assertThat(study.read(name)).isEqualTo(Files.readString(here.resolve(name)));
    }
  }
}
