package org.ligament.report;

import java.nio.file.Path;
import java.util.List;
import org.ligament.common.AtomicFiles;
import org.ligament.common.Warning;
import org.ligament.study.Results;

/** Writes the report. */
public final class Report {
  /** The file's name in an output folder. */
  public static final String FILE = "report.html";

  private Report() {}

  /** Writes it, and gives warnings about the report itself. */
  public static List<Warning> write(Results results, Path folder) {
    String text = String.join("\n", results.summary()).replace("&", "&amp;").replace("<", "&lt;");
    AtomicFiles.write(
        folder.resolve(FILE), "<!DOCTYPE html><meta charset=\"utf-8\"><pre>" + text + "</pre>");
    return List.of();
  }
}
