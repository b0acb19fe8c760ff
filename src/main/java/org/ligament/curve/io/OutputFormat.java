package org.ligament.curve.io;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import org.ligament.common.InputException;
import org.ligament.common.Spelling;

/** The kinds of file that {@link SolverOutput} reads. */
public enum OutputFormat {
  /** CSV, TSV, space-separated text or an xlsx workbook. */
  CSV,
  /** An XY report from Abaqus/CAE. */
  ABAQUS_RPT,
  /** Node tables, element tables and J-integrals printed by Abaqus/Standard. */
  ABAQUS_DAT,
  /** The status file of Abaqus/Standard or Abaqus/Explicit. */
  ABAQUS_STA,
  /** Values printed by CalculiX. */
  CALCULIX_DAT;

  /** The name that studies and the command line use, such as {@code abaqus-rpt}. */
  public String label() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }

  public static List<String> labels() {
    return Arrays.stream(values()).map(OutputFormat::label).toList();
  }

  /** The format with this {@link #label}. */
  public static OutputFormat labelled(String label) {
    int index = labels().indexOf(label);
    if (index < 0) {
      throw new InputException(
          "unknown format \"" + label + "\"." + Spelling.hint(label, labels()));
    }
    return values()[index];
  }
}
