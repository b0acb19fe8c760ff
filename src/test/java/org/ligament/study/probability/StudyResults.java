package org.ligament.study.probability;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.OptionalInt;
import org.ligament.common.Json;
import org.ligament.study.Results;
import org.ligament.study.Study;
import org.ligament.study.StudyRunner;
import org.ligament.study.runs.Progress;
import org.ligament.testing.Cli;

/** Runs studies as the command line does, but without the report, which takes the longest. */
public final class StudyResults {
  private StudyResults() {}

  /** The {@code result.json} of a study's text, run in {@code folder/out}. */
  public static JsonNode of(Path folder, String study) {
    return of(Cli.study(folder, "format = 1\n" + study), List.of(), folder.resolve("out"), 2);
  }

  public static JsonNode of(Path study, List<String> settings, Path out, int jobs) {
    try {
      Files.createDirectories(out);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    Results results =
        new StudyRunner(Study.read(study, settings), out, OptionalInt.of(jobs), Progress.silent())
            .run();
    return Json.read("result", results.json(), 1);
  }

  public static List<String> warningCodes(JsonNode result) {
    return result.get("warnings").findValuesAsText("code");
  }
}
