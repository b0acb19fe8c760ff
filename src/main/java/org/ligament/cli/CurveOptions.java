package org.ligament.cli;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.ligament.common.InputException;
import org.ligament.common.Spelling;
import org.ligament.curve.io.CurveReader;
import org.ligament.curve.io.OutputFormat;
import org.ligament.curve.io.Quantity;
import org.ligament.curve.io.SolverOutput;
import picocli.CommandLine.Option;

/** The options that say how a file becomes a curve. */
final class CurveOptions {
  @Option(
      names = "--column",
      paramLabel = "QUANTITY=FROM",
      description =
          "Where strain, force, ctod, cmod, growth or j comes from: a column's name or number, or"
              + " an expression of names.")
  private Map<String, String> columns = new LinkedHashMap<>();

  @Option(
      names = "--unit",
      paramLabel = "QUANTITY=UNIT",
      description = "A quantity's unit in the files, as in strain=percent or force=kN.")
  private Map<String, String> units = new LinkedHashMap<>();

  @Option(
      names = "--factor",
      paramLabel = "QUANTITY=NUMBER",
      description = "A factor for symmetry or sign, as in ctod=2 or force=-2.")
  private Map<String, String> factors = new LinkedHashMap<>();

  @Option(
      names = "--format",
      paramLabel = "FORMAT",
      description =
          "csv, abaqus-rpt, abaqus-dat, abaqus-sta or calculix-dat. Default: told from the content.")
  private @Nullable String format;

  SolverOutput output(Path file) {
    return format == null
        ? SolverOutput.read(file)
        : SolverOutput.read(file, OutputFormat.labelled(format));
  }

  CurveReader reader() {
    CurveReader reader = CurveReader.standard();
    if (format != null) {
      reader = reader.withFormat(OutputFormat.labelled(format));
    }
    for (Map.Entry<String, String> column : columns.entrySet()) {
      reader = reader.withColumn(quantity(column.getKey()), column.getValue());
    }
    for (Map.Entry<String, String> unit : units.entrySet()) {
      reader = reader.withUnit(quantity(unit.getKey()), unit.getValue());
    }
    for (Map.Entry<String, String> factor : factors.entrySet()) {
      double by = CriterionOptions.number("--factor " + factor.getKey(), factor.getValue());
      reader = reader.withFactor(quantity(factor.getKey()), by);
    }
    return reader;
  }

  private static Quantity quantity(String name) {
    List<String> labels = Arrays.stream(Quantity.values()).map(Quantity::label).toList();
    return Quantity.named(name)
        .orElseThrow(
            () ->
                new InputException(
                    "unknown quantity \"" + name + "\"." + Spelling.hint(name, labels)));
  }
}
