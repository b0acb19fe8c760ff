package org.ligament.solver.external;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.ligament.common.InputException;
import org.ligament.common.Numbers;
import org.ligament.curve.io.SolverOutput;
import org.ligament.table.NumberText;
import org.ligament.table.TextFiles;

/** How one number is found in a file that a solver leaves. */
public sealed interface ValueRule {
  /** The file, relative to the run's folder. */
  String file();

  /**
   * The number.
   *
   * @throws InputException if the file does not hold exactly that
   */
  double read(Path path);

  /** Every setting, for the fingerprint. */
  String settings();

  /**
   * A number on the last line that holds a label.
   *
   * @param label the text before it; if empty, the last line that is not blank is taken
   * @param field which word after the label, from 1
   */
  record Labelled(String file, String label, int field) implements ValueRule {
    private static final int MOST_BYTES = 1 << 28;

    /** A comma between digits may be a decimal mark, so it parts nothing. */
    private static final Pattern SEPARATORS = Pattern.compile("(?:[\\s=:;]|,(?!\\d)|(?<!\\d),)++");

    /** A number in several words, of which the first alone would be another number. */
    private static final Pattern IN_PIECES =
        Pattern.compile(
            "[-+]?\\d{1,3} \\d{3}(?!\\d)\\S*+|\\S++ ++(?:[EeDd] ?[-+]?\\d|[x×*·] ?10)\\S*+");

    @Override
    public double read(Path path) {
      String text = TextFiles.read(path, MOST_BYTES).stripTrailing();
      int at = label.isEmpty() ? text.lastIndexOf('\n') + 1 : lastLabel(text);
      if (at < 0) {
        throw new InputException(file, 0, "no line holds \"" + label + "\".");
      }
      String rest = text.substring(at + label.length()).lines().findFirst().orElse("");
      String word = word(rest);
      double value = NumberText.parse(word);
      if (Double.isNaN(value)) {
        String place = label.isEmpty() ? "on the last line" : "after \"" + label + "\"";
        throw new InputException(
            file,
            0,
            "word "
                + field
                + " "
                + place
                + " is \""
                + RunFolder.quoted(word)
                + "\", not a number.");
      }
      return value;
    }

    private String word(String rest) {
      String word =
          SEPARATORS
              .splitAsStream(rest)
              .filter(part -> !part.isEmpty())
              .skip(field - 1L)
              .findFirst()
              .orElse("");
      if (field > 1 || label.isEmpty()) {
        return word;
      }
      Matcher pieces = IN_PIECES.matcher(rest.substring(rest.indexOf(word)));
      return pieces.lookingAt() ? pieces.group() : word;
    }

    /** A label is whole words, so that "t1" is not found in "t10", nor "load" in "preload". */
    private int lastLabel(String text) {
      int at = text.lastIndexOf(label);
      while (at >= 0 && (splitsWord(text, at) || splitsWord(text, at + label.length()))) {
        at = text.lastIndexOf(label, at - 1);
      }
      return at;
    }

    private static boolean splitsWord(String text, int at) {
      return at > 0
          && at < text.length()
          && Character.isJavaIdentifierPart(text.charAt(at - 1))
          && Character.isJavaIdentifierPart(text.charAt(at));
    }

    @Override
    public String settings() {
      return file + " word " + field + " after " + label;
    }
  }

  /** One value of a column, in a table or in the output of Abaqus or CalculiX. */
  record Column(String file, String column, Take take) implements ValueRule {
    @Override
    public double read(Path path) {
      SolverOutput output = SolverOutput.read(path);
      if (output.unfinished().isPresent()) {
        throw new InputException(file, 0, "it is unfinished: " + output.unfinished().get());
      }
      double[] values = output.wholeColumn(column);
      return switch (take) {
        case FIRST -> values[0];
        case LAST -> values[values.length - 1];
        case MIN -> Arrays.stream(values).min().orElseThrow();
        case MAX -> Arrays.stream(values).max().orElseThrow();
      };
    }

    @Override
    public String settings() {
      return file + " " + take + " of " + column;
    }
  }

  /** Another rule's number, which no sound run puts outside a range. */
  record Plausible(ValueRule rule, double low, double high) implements ValueRule {
    @Override
    public String file() {
      return rule.file();
    }

    @Override
    public double read(Path path) {
      double value = rule.read(path);
      if (value < low || value > high) {
        String range = Numbers.exact(low) + " to " + Numbers.exact(high);
        throw new InputException(
            file(), 0, Numbers.exact(value) + " is outside the plausible range, " + range + ".");
      }
      return value;
    }

    @Override
    public String settings() {
      return rule.settings() + " from " + low + " to " + high;
    }
  }

  /** Which value of a column. */
  enum Take {
    FIRST,
    LAST,
    MIN,
    MAX
  }
}
