package org.ligament.study.runs;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.time.Instant;
import java.util.Optional;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.ligament.common.AtomicFiles;
import org.ligament.solver.external.Exit;
import org.ligament.solver.external.RunScript;

/** Endings that Slurm itself has forgotten. Its time limit is too slow to wait for in a test. */
class SlurmArraysTest {
  /** As Slurm 22.05 wrote it. */
  private static final String LAST_WORDS =
      "slurmstepd-localhost: error: *** JOB 23 ON localhost CANCELLED AT 2026-12-20T06:13:42"
          + " DUE TO TIME LIMIT ***\n";

  private static final Ticket TICKET =
      new Ticket("key", Execution.Executor.SLURM, Instant.EPOCH, "array", 1);

  @TempDir Path folder;

  private Optional<Exit> exitAfter(String output) {
    AtomicFiles.write(folder.resolve("slurm/array/1.out"), output);
    AtomicFiles.write(folder.resolve(RunScript.EXIT_FILE), "0\n");
    return new SlurmArrays(folder).exit(folder, TICKET, Optional.empty());
  }

  @Test
  void slurmsLastWordsOutrankAStatusOfZero() {
    assertThat(exitAfter("")).contains(Exit.SUCCESS);
    assertThat(exitAfter(LAST_WORDS)).contains(new Exit.Aborted("timed out at Slurm's time limit"));
    assertThat(exitAfter(LAST_WORDS.replace(" DUE TO TIME LIMIT", "")))
        .contains(new Exit.Aborted("cancelled in Slurm"));
  }

  @Property(tries = 200, seed = "1")
  void anyReasonGivenIsAFailure(@ForAll String reason) {
    assertThat(SlurmArrays.mishapIn(LAST_WORDS.replace("TIME LIMIT", reason)))
        .containsInstanceOf(Exit.Aborted.class);
  }
}
