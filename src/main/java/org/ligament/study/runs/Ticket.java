package org.ligament.study.runs;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.Optional;
import org.ligament.common.Json;
import org.ligament.study.runs.Execution.Executor;

/**
 * Written before a run's deck, so that a later command knows whose the folder is and who solves it.
 *
 * @param issued no result that is older can be this run's
 * @param array on Slurm, the job array's name; otherwise empty
 * @param index on Slurm, the task's index in the array
 */
record Ticket(String key, Executor executor, Instant issued, String array, int index) {
  static final String FILE = "ligament-ticket.json";

  static Ticket issue(Task task, Executor executor) {
    return new Ticket(task.key(), executor, Instant.now(), "", 0);
  }

  static Optional<Ticket> read(Path folder) {
    return StoredFiles.read(folder.resolve(FILE))
        .flatMap(
            json ->
                Executor.named(json.path("executor").asText())
                    .map(
                        executor ->
                            new Ticket(
                                json.path("key").asText(),
                                executor,
                                Instant.ofEpochMilli(json.path("issued_ms").longValue()),
                                json.path("array").asText(),
                                json.path("index").intValue())));
  }

  /** Needs no atomic write, since nothing is launched until it is whole. */
  void write(Path folder) {
    ObjectNode json = StoredFiles.document().put("key", key).put("executor", executor.word());
    json.put("issued_ms", issued.toEpochMilli());
    if (executor == Executor.SLURM) {
      json.put("array", array).put("index", index).put("task", task());
    }
    Path file = folder.resolve(FILE);
    StoredFiles.change(file, () -> Files.writeString(file, Json.write(json)));
  }

  /** What a Slurm task looks for in the ticket before it touches the folder. */
  String task() {
    return array + "_" + index;
  }
}
