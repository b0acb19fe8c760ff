package org.ligament.solver.external;

import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.ligament.common.Warning;
import org.ligament.curve.io.CalculixSupports;

/** What CalculiX would get wrong in a user's deck without saying so. No input changes it. */
public final class CalculixDeck {
  /** CalculiX resamples a longer table at even strains, and so lowers the stress in silence. */
  public static final int MOST_PLASTIC_POINTS = 200;

  private static final Pattern PROGRAM = Pattern.compile("(?i)(?<![a-z])ccx");
  private static final int BANNER_LINES = 50;
  private static final int DEEPEST_INCLUDE = 10;
  private static final Warning UNCHECKED =
      new Warning(
          "supports-not-checked",
          "CalculiX solves a model without supports and says nothing. Add *NODE PRINT of U to the deck, so that this can be checked.");

  private final Map<String, Integer> pointsByTemperature = new HashMap<>();
  private boolean inPlastic;
  private boolean isStatic;
  private int mostPoints;

  /** From the text of each of the deck's files, by the name that a keyword would give it. */
  CalculixDeck(Map<String, String> texts) {
    for (String text : texts.values()) {
      inPlastic = false;
      scan(text, texts, 0);
    }
  }

  static boolean isLaunchedBy(Command command) {
    return command.arguments().stream().anyMatch(word -> PROGRAM.matcher(word).find());
  }

  /** Shows CalculiX behind a script of any name. */
  static boolean hasLogged(Path folder) {
    try (Stream<String> lines =
        Files.lines(folder.resolve(RunFolder.LOG), StandardCharsets.ISO_8859_1)) {
      return lines.limit(BANNER_LINES).anyMatch(line -> line.startsWith("CalculiX Version"));
    } catch (IOException e) {
      return false;
    }
  }

  /**
   * The log's last words, or the likely cause where CalculiX ended without results or complaint.
   */
  public static String lastWords(Path folder) {
    String last = RunFolder.lastLogLine(folder);
    return last.startsWith("Total CalculiX Time")
        ? "check that the deck has a step that prints results"
        : last;
  }

  private void scan(String text, Map<String, String> texts, int depth) {
    text.lines()
        .map(String::strip)
        .filter(line -> !line.isEmpty() && !line.startsWith("**"))
        .forEach(line -> read(line, texts, depth));
  }

  private void read(String line, Map<String, String> texts, int depth) {
    if (line.startsWith("*")) {
      String keyword = line.split(",", -1)[0].replace(" ", "").toUpperCase(Locale.ROOT);
      if (!keyword.equals("*INCLUDE")) {
        inPlastic = keyword.equals("*PLASTIC");
        isStatic |= keyword.equals("*STATIC");
        pointsByTemperature.clear();
      } else if (inPlastic && depth < DEEPEST_INCLUDE) {
        TemplateDeck.inputOf(line)
            .map(name -> texts.get(name.replaceFirst("^\\./", "")))
            .ifPresent(text -> scan(text, texts, depth + 1));
      }
    } else if (inPlastic) {
      String[] fields = line.split(",", -1);
      String temperature = fields.length > 2 ? fields[2].strip() : "";
      mostPoints = Math.max(mostPoints, pointsByTemperature.merge(temperature, 1, Integer::sum));
    }
  }

  Optional<String> fault() {
    return mostPoints <= MOST_PLASTIC_POINTS
        ? Optional.empty()
        : Optional.of(
            ("a *PLASTIC table of the deck has "
                    + mostPoints
                    + " points. CalculiX would resample it and")
                + (" lower the stress, so give at most " + MOST_PLASTIC_POINTS + "."));
  }

  /**
   * Judges a run's supports, and warns if it printed nothing to judge them by.
   *
   * @throws org.ligament.common.InputException if the model had none
   */
  List<Warning> checkSupports(Path folder) {
    File[] printed =
        folder.toFile().listFiles(file -> file.isFile() && file.getName().endsWith(".dat"));
    long showing =
        Arrays.stream(Objects.requireNonNullElse(printed, new File[0]))
            .filter(file -> CalculixSupports.areShownBy(file.toPath()))
            .count();
    return isStatic && showing == 0 ? List.of(UNCHECKED) : List.of();
  }
}
