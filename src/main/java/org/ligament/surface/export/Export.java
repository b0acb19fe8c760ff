package org.ligament.surface.export;

import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.stream.Stream;
import org.ligament.common.InputException;
import org.ligament.common.Warning;
import org.ligament.surface.Surface;
import org.ligament.table.export.SheetFormat;
import org.ligament.table.export.SheetWorkbook;

/** One or more surfaces in one format, checked as they are printed. */
public final class Export {
  /** Tables, then the languages of source functions. */
  public enum Format {
    CSV,
    JSON,
    XLSX,
    MARKDOWN,
    LATEX,
    PYTHON,
    C,
    FORTRAN,
    JAVA;

    /** The format of a plain table, unless this is a language. */
    public Optional<SheetFormat> sheet() {
      return Stream.of(SheetFormat.values())
          .filter(format -> format.name().equals(name()))
          .findFirst();
    }

    @Override
    public String toString() {
      return name().toLowerCase(Locale.ROOT);
    }
  }

  private final Format format;
  private final List<Printed> surfaces;
  private final boolean ignoresDigits;

  /** Without {@code digits}, tables for reading get enough and all else gets every digit. */
  public Export(List<Surface> surfaces, Format format, boolean natural, OptionalInt digits) {
    Set<String> names = new HashSet<>();
    for (Surface surface : surfaces) {
      if (!names.add(surface.name())) {
        throw new InputException(
            "two of these surfaces are called \""
                + surface.name()
                + "\", and one export needs different names. Name them in a study, as [surfaces.NAME]"
                + " with file = \"...\", and export that study's folder.");
      }
    }
    boolean isSource = format.sheet().isEmpty();
    boolean keepsAll =
        isSource || (digits.isEmpty() && (format == Format.JSON || format == Format.XLSX));
    OptionalInt kept = keepsAll ? OptionalInt.of(Printed.ALL_DIGITS) : digits;
    this.format = format;
    this.surfaces = surfaces.stream().map(surface -> Printed.of(surface, natural, kept)).toList();
    this.ignoresDigits = isSource && digits.isPresent();
  }

  /** The file's content; {@code fileStem} names a Java class, and is empty for standard output. */
  public byte[] content(String fileStem) {
    return switch (format) {
      case CSV, MARKDOWN, LATEX ->
          format.sheet().orElseThrow().write(CoefficientSheet.of(surfaces, format != Format.CSV));
      case XLSX ->
          SheetWorkbook.write(
              CoefficientSheet.of(surfaces, true),
              workbook -> Calculator.addTo(workbook, surfaces));
      case JSON -> JsonExport.write(surfaces).getBytes(StandardCharsets.UTF_8);
      case PYTHON -> source(new PythonSource());
      case C -> source(new CSource());
      case FORTRAN -> source(new FortranSource());
      case JAVA ->
          source(
              new JavaSource(
                  fileStem, surfaces.size() == 1 ? surfaces.get(0).surface().name() : "Surfaces"));
    };
  }

  private byte[] source(Language language) {
    return new SourceExport(language).write(surfaces).getBytes(StandardCharsets.US_ASCII);
  }

  public List<Warning> warnings() {
    List<Warning> warnings = new ArrayList<>();
    if (ignoresDigits) {
      warnings.add(new Warning("digits-ignored", "Source functions always keep full precision."));
    }
    for (Printed printed : surfaces) {
      printed
          .warning()
          .or(
              () ->
                  format == Format.JSON
                      ? JsonExport.counterpart(printed).warning()
                      : Optional.empty())
          .ifPresent(warnings::add);
    }
    return warnings;
  }
}
