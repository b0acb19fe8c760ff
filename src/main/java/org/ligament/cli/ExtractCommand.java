package org.ligament.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.ligament.common.AtomicFiles;
import org.ligament.common.InputException;
import org.ligament.common.Problem;
import org.ligament.common.Warning;
import org.ligament.curve.Criterion;
import org.ligament.curve.Finding;
import org.ligament.curve.io.CurveFile;
import org.ligament.curve.io.CurveReader;
import org.ligament.curve.io.Quantity;
import org.ligament.curve.io.SolverOutput;
import org.ligament.table.CsvWriter;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "extract",
    description = "Find failure points on curves that were computed elsewhere, as CSV.",
    footer = {
      "",
      "Examples:",
      "  ligament extract runs/*.csv --criterion max-load --criterion ctod=0.5",
      "  ligament extract job.dat --column 'strain=U3_221/1200' --column force=RF3_END_total \\",
      "      --factor force=2"
    })
final class ExtractCommand implements Callable<Integer> {
  @Mixin private Terminal terminal;

  @Parameters(
      arity = "1..*",
      paramLabel = "CURVE",
      description = "CSV or xlsx tables, Abaqus .rpt or .dat files, or CalculiX .dat files.")
  private List<Path> files = new ArrayList<>();

  @Mixin private CriterionOptions criteria;
  @Mixin private CurveOptions reading;

  @Option(names = "--list", description = "List each file's columns instead.")
  private boolean list;

  @Option(names = "--out", paramLabel = "FILE", description = "Write the table here.")
  private @Nullable Path out;

  private final CsvWriter table = new CsvWriter();

  @Override
  public Integer call() {
    boolean answered = list ? listColumns() : extract();
    if (out == null) {
      terminal.out().print(table);
      terminal.out().flush();
    } else {
      Path target = out.toAbsolutePath().normalize();
      if (files.stream().anyMatch(file -> file.toAbsolutePath().normalize().equals(target))) {
        throw new InputException("--out would overwrite the curve " + out + ".");
      }
      AtomicFiles.write(out, table.toString());
    }
    return answered ? 0 : Failures.NO_ANSWER;
  }

  /** Reads every file before giving up, so that all mistakes are reported at once. */
  private <T> List<T> readAll(Function<Path, T> reader) {
    List<T> read = new ArrayList<>();
    List<Problem> problems = new ArrayList<>();
    for (Path file : files) {
      try {
        read.add(reader.apply(file));
      } catch (InputException e) {
        problems.addAll(e.problems());
      }
    }
    if (!problems.isEmpty()) {
      throw new InputException(problems.stream().distinct().toList());
    }
    return read;
  }

  private boolean listColumns() {
    List<SolverOutput> outputs = readAll(reading::output);
    table.row(List.of("file", "column", "rows", "first", "last", "least", "greatest"));
    for (int i = 0; i < files.size(); i++) {
      SolverOutput output = outputs.get(i);
      Path file = files.get(i);
      output.unfinished().ifPresent(why -> warnUnfinished(file, why));
      for (String name : output.names()) {
        double[] values = numbersOf(output, name);
        table.text(file.toString()).text(name).number(values.length);
        table.number(values.length == 0 ? Double.NaN : values[0]);
        table.number(values.length == 0 ? Double.NaN : values[values.length - 1]);
        table.number(Arrays.stream(values).min().orElse(Double.NaN));
        table.number(Arrays.stream(values).max().orElse(Double.NaN)).endRow();
      }
    }
    return true;
  }

  private static double[] numbersOf(SolverOutput output, String name) {
    try {
      return output.column(name);
    } catch (InputException notNumbers) {
      return new double[0];
    }
  }

  private boolean extract() {
    Map<String, Criterion> chosen = criteria.read();
    CurveReader reader = reading.reader();
    List<CurveFile> curves = readAll(file -> requireColumns(reader.read(file), file, chosen));
    List<String> columns =
        Arrays.stream(Quantity.values())
            .map(Quantity::column)
            .filter(column -> curves.stream().anyMatch(read -> read.curve().has(column)))
            .toList();
    table.text("file").text("criterion");
    columns.forEach(table::text);
    table.text("status").text("note").endRow();
    boolean answered = false;
    for (int i = 0; i < files.size(); i++) {
      Path file = files.get(i);
      CurveFile read = curves.get(i);
      terminal.warn(read.warnings());
      read.unfinished().ifPresent(why -> warnUnfinished(file, why));
      for (Map.Entry<String, Criterion> criterion : chosen.entrySet()) {
        Finding finding = criterion.getValue().find(read.curve());
        addRow(file, criterion.getKey(), finding, columns);
        answered |= finding instanceof Finding.Reached;
      }
    }
    return answered;
  }

  private static CurveFile requireColumns(
      CurveFile read, Path file, Map<String, Criterion> chosen) {
    for (Criterion criterion : chosen.values()) {
      if (!read.curve().has(criterion.column())) {
        String label = Quantity.named(criterion.column()).orElseThrow().label();
        throw new InputException(
            file.toString(),
            0,
            criterion
                + " needs the "
                + label
                + ": name its column with --column "
                + label
                + "=NAME.");
      }
    }
    return read;
  }

  private void addRow(Path file, String criterion, Finding finding, List<String> columns) {
    table.text(file.toString()).text(criterion);
    if (finding instanceof Finding.Reached point) {
      columns.forEach(column -> table.number(point.values().getOrDefault(column, Double.NaN)));
      table.text("reached").text(point.smoothed() ? "read from the trend of a noisy curve" : "");
    } else if (finding instanceof Finding.NotReached missed) {
      columns.forEach(column -> table.number(Double.NaN));
      table.text("not reached").text(missed.reason());
      warn("criterion-not-reached", file + ", " + criterion + ": " + missed.reason() + ".");
    }
    table.endRow();
  }

  private void warnUnfinished(Path file, String why) {
    warn("analysis-unfinished", "The analysis in " + file + " did not finish: " + why + ".");
  }

  private void warn(String code, String message) {
    terminal.warn(List.of(new Warning(code, message)));
  }
}
