package org.ligament.study.runs;

import java.util.Map;
import java.util.Optional;
import org.ligament.solver.external.Exit;

/**
 * One task of a job array, as {@code squeue} shows it.
 *
 * @param job the array's job number
 */
record SlurmTask(String job, String index, String state) {
  private static final Map<String, String> MISHAPS =
      Map.of(
          "CANCELLED", SlurmArrays.CANCELLED.cause(),
          "TIMEOUT", "timed out at Slurm's time limit",
          "DEADLINE", "timed out at Slurm's deadline",
          "OUT_OF_MEMORY", "ended by Slurm for lack of memory",
          "NODE_FAIL", "its Slurm node failed",
          "BOOT_FAIL", "its Slurm node failed to boot",
          "PREEMPTED", "preempted by another Slurm job");

  boolean isLive() {
    return !isCompleted() && !state.equals("FAILED") && mishap().isEmpty();
  }

  /** Whether a later listing shows this task still going. */
  boolean lives(SlurmTask later) {
    return later.job.equals(job) && later.index.equals(index) && later.isLive();
  }

  boolean isCompleted() {
    return state.equals("COMPLETED");
  }

  /** How Slurm ended it, if it did not end by itself. */
  Optional<Exit> mishap() {
    return mishap(state);
  }

  static Optional<Exit> mishap(String state) {
    return Optional.ofNullable(MISHAPS.get(state)).map(Exit.Aborted::new);
  }
}
