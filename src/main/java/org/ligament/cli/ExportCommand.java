package org.ligament.cli;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;
import org.ligament.common.AnalysisException;
import org.ligament.common.AtomicFiles;
import org.ligament.common.InputException;
import org.ligament.common.Json;
import org.ligament.surface.Surface;
import org.ligament.surface.export.Export;
import org.ligament.surface.export.Printed;
import org.ligament.table.TextFiles;
import org.ligament.table.export.Sheet;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "export",
    description = "Write surfaces as a coefficient table or as source functions.",
    footer = {
      "",
      "Examples:",
      "  ligament export shell_t20_local shell_t20_global --format markdown",
      "  ligament export fit-results/sagbend-batch1 --format xlsx --out sagbend.xlsx"
    })
final class ExportCommand implements Runnable {
  private static final int MOST_BYTES = 64 << 20;

  @Mixin private Terminal terminal;

  @Parameters(
      arity = "1..*",
      paramLabel = "SURFACE",
      description =
          SurfaceArgument.HELP
              + " Several share one table. A calibration's file can be exported too.")
  private List<Path> arguments;

  @Option(
      names = "--format",
      required = true,
      paramLabel = "F",
      description = "One of ${COMPLETION-CANDIDATES}.")
  private Export.Format format;

  @Option(names = "--units", paramLabel = "coded|natural", description = "Default: coded.")
  private String units = "coded";

  @Option(
      names = "--digits",
      paramLabel = "N",
      description = "Significant digits. Default: enough.")
  private @Nullable Integer digits;

  @Option(names = "--out", paramLabel = "FILE", description = "Default: standard output.")
  private @Nullable Path out;

  @Override
  public void run() {
    if (digits != null && (digits < 1 || digits > Printed.ALL_DIGITS)) {
      throw new InputException(
          "--digits must be from 1 to " + Printed.ALL_DIGITS + ", not " + digits + ".");
    }
    OptionalInt kept = digits == null ? OptionalInt.empty() : OptionalInt.of(digits);
    boolean natural = Choices.isSecond("--units", units, "coded", "natural");
    Optional<Sheet> sheet = storedSheet(kept.orElse(Printed.ALL_DIGITS));
    if (sheet.isPresent()) {
      deliver(
          format
              .sheet()
              .orElseThrow(
                  () ->
                      new InputException(
                          "this is a table, not a surface, so it has no source function."))
              .write(sheet.get()));
      return;
    }
    List<Surface> surfaces =
        arguments.stream().flatMap(argument -> SurfaceArgument.all(argument).stream()).toList();
    Export export = new Export(surfaces, format, natural, kept);
    deliver(
        export.content(
            out == null ? "" : String.valueOf(out.getFileName()).replaceFirst("\\.java$", "")));
    terminal.warn(export.warnings());
  }

  private Optional<Sheet> storedSheet(int kept) {
    Path file = arguments.get(0);
    if (arguments.size() > 1 || !Files.isRegularFile(file)) {
      return Optional.empty();
    }
    JsonNode document = Json.read(file.toString(), TextFiles.read(file, MOST_BYTES), 1);
    return Sheet.isSheet(document)
        ? Optional.of(Sheet.read(file.toString(), document, kept))
        : Optional.empty();
  }

  @SuppressWarnings("SystemConsoleNull") // Where a JDK always has a console, --out is asked for.
  private static boolean isTerminal() {
    return System.console() != null;
  }

  private void deliver(byte[] content) {
    Path file = out;
    if (file != null) {
      if (Files.isDirectory(file)
          || arguments.stream()
              .anyMatch(
                  input ->
                      input
                          .toAbsolutePath()
                          .normalize()
                          .equals(file.toAbsolutePath().normalize()))) {
        throw new InputException(
            file.toString(), 0, "--out must name a file, and not one that is being exported.");
      }
      AtomicFiles.write(file, content);
    } else if (format != Export.Format.XLSX) {
      terminal.out().print(new String(content, StandardCharsets.UTF_8));
      terminal.out().flush();
    } else if (!isTerminal()) {
      System.out.write(content, 0, content.length);
      if (System.out.checkError()) {
        throw new AnalysisException("cannot write to standard output");
      }
    } else {
      throw new InputException("a workbook cannot be shown in a terminal. Give --out FILE.xlsx.");
    }
  }
}
