package org.ligament.curve.io;

import java.nio.file.Path;
import java.util.EnumMap;
import java.util.Map;
import java.util.Optional;
import org.ligament.common.InputException;
import org.ligament.common.Numbers;

/**
 * Makes a curve of a solver's file. Columns with usual names, such as {@code strain}, {@code Force
 * [kN]} and {@code ctod_mm}, are found unasked; others must be named. Immutable.
 *
 * <pre>{@code
 * CurveReader.standard()
 *     .withColumn(Quantity.STRAIN, "U3_221 / 1200")
 *     .withColumn(Quantity.FORCE, "RF3_END_total")
 *     .withFactor(Quantity.FORCE, 2)
 *     .read(Path.of("job.dat"))
 * }</pre>
 */
public final class CurveReader {
  /**
   * Where one column of the curve comes from. Empty text stands for what the file itself says.
   *
   * @param from a column's name or number, or an expression of names
   */
  record Mapping(String from, String unit, double factor) {
    static final Mapping AS_NAMED = new Mapping("", "", 1);
  }

  private final Optional<OutputFormat> format;
  private final Map<Quantity, Mapping> mappings;

  private CurveReader(Optional<OutputFormat> format, Map<Quantity, Mapping> mappings) {
    this.format = format;
    this.mappings = mappings;
  }

  /** Tells the format from the content, and the columns and their units from the header. */
  public static CurveReader standard() {
    return new CurveReader(Optional.empty(), Map.of());
  }

  public CurveReader withFormat(OutputFormat given) {
    return new CurveReader(Optional.of(given), mappings);
  }

  /**
   * Says where a quantity comes from.
   *
   * @param from a column's name, its number counted from 1, or an expression of names, in which a
   *     name that is not a plain word stands in backticks
   */
  public CurveReader withColumn(Quantity quantity, String from) {
    if (from.isBlank()) {
      throw new InputException("the column for " + quantity.label() + " has no name.");
    }
    Mapping old = mapping(quantity);
    return with(quantity, new Mapping(from.strip(), old.unit(), old.factor()));
  }

  /** Gives a quantity's unit in the file, such as {@code percent}, {@code kN} or {@code m}. */
  public CurveReader withUnit(Quantity quantity, String unit) {
    quantity.requireSize(unit);
    Mapping old = mapping(quantity);
    return with(quantity, new Mapping(old.from(), unit, old.factor()));
  }

  /** Multiplies a quantity, as by 2 for a model of one crack face, or by -1 for a reaction. */
  public CurveReader withFactor(Quantity quantity, double factor) {
    if (factor == 0 || !Double.isFinite(factor)) {
      throw new InputException(
          "the factor on " + quantity.label() + " cannot be " + Numbers.exact(factor) + ".");
    }
    Mapping old = mapping(quantity);
    return with(quantity, new Mapping(old.from(), old.unit(), factor));
  }

  private Mapping mapping(Quantity quantity) {
    return mappings.getOrDefault(quantity, Mapping.AS_NAMED);
  }

  private CurveReader with(Quantity quantity, Mapping mapping) {
    Map<Quantity, Mapping> all = new EnumMap<>(Quantity.class);
    all.putAll(mappings);
    all.put(quantity, mapping);
    return new CurveReader(format, all);
  }

  /**
   * Reads a file.
   *
   * @throws InputException if it is unreadable, lacks the strain or a column that was asked for, or
   *     leaves a unit in doubt
   */
  public CurveFile read(Path file) {
    return read(SolverOutput.read(file, format));
  }

  /** As {@link #read(Path)}, for a file that has been read already. */
  public CurveFile read(SolverOutput output) {
    return new ColumnMapper(output, mappings).curve();
  }

  /** Every setting, so that two readers with the same text read alike. */
  @Override
  public String toString() {
    StringBuilder text = new StringBuilder(format.map(OutputFormat::label).orElse("any format"));
    mappings.forEach(
        (quantity, mapping) ->
            text.append("; ")
                .append(quantity.label() + " = " + Numbers.exact(mapping.factor()))
                .append(" * (" + mapping.from() + ") [" + mapping.unit() + "]"));
    return text.toString();
  }
}
