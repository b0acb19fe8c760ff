package org.ligament.curve.io;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Optional;
import org.ligament.common.InputException;
import org.ligament.common.Internal;
import org.ligament.common.Numbers;
import org.ligament.table.NumberText;

/**
 * CalculiX solves a model without supports and says nothing. Its displacements are then rounding
 * error magnified, some 1e16 times the elastic ones.
 */
@Internal
public final class CalculixSupports {
  /** Beyond a real displacement in any usual unit. */
  private static final double MOST_DISPLACEMENT = 1e7;

  private CalculixSupports() {}

  static Optional<String> doubt(double displacement) {
    return Math.abs(displacement) > MOST_DISPLACEMENT
        ? Optional.of(
            "a node moved by " + Numbers.brief(displacement, 2) + ", so the model lacks supports.")
        : Optional.empty();
  }

  /**
   * Whether a .dat file prints displacements, whatever else it holds.
   *
   * @throws InputException if they are those of a model without supports
   */
  public static boolean areShownBy(Path file) {
    boolean seen = false;
    boolean displacements = false;
    try (BufferedReader lines = Files.newBufferedReader(file, StandardCharsets.ISO_8859_1)) {
      for (String line = lines.readLine(); line != null; line = lines.readLine()) {
        String text = line.strip();
        if (!Printout.looksNumeric(text)) {
          displacements = text.isEmpty() ? displacements : text.startsWith("displacements");
        } else if (displacements) {
          seen = true;
          Optional<String> doubt =
              Arrays.stream(text.split(" +"))
                  .skip(1)
                  .flatMap(word -> doubt(NumberText.parse(word)).stream())
                  .findFirst();
          if (doubt.isPresent()) {
            throw new InputException(file.toString(), 0, doubt.get());
          }
        }
      }
    } catch (IOException e) {
      throw new UncheckedIOException("cannot read " + file, e);
    }
    return seen;
  }
}
