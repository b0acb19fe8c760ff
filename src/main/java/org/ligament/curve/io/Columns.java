package org.ligament.curve.io;

import java.util.List;
import java.util.Optional;
import org.ligament.common.Warning;

/** The named columns of one file, whatever its format. */
interface Columns {
  List<String> names();

  /** The unit that the file gives a column, or empty. */
  String unit(int column);

  /** The rows that have a number in each of these columns. */
  Rows rows(int... columns);

  /** Why the analysis that wrote the file did not finish, where the file shows that. */
  Optional<String> unfinished();

  /** Values by column and then by row, with warnings of any rows left out. */
  record Rows(List<double[]> values, List<Warning> warnings) {
    int size() {
      return values.get(0).length;
    }
  }
}
