package org.ligament.solver.external;

import java.io.File;
import java.io.IOException;
import java.io.RandomAccessFile;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.ligament.common.AnalysisException;
import org.ligament.common.InputException;
import org.ligament.solver.Outcome;

/** The files of one external run, wherever it is launched. */
public final class RunFolder {
  /** All that the commands print, on standard output and standard error. */
  public static final String LOG = "solver.log";

  /** The curve as Ligament stores it. */
  public static final String CURVE = "curve.csv";

  /** Where a solver's own file of that name is kept. */
  public static final String SOLVERS_CURVE = "curve.solver.csv";

  private static final int TAIL_BYTES = 4096;
  private static final int LONGEST_QUOTE = 300;

  private RunFolder() {}

  /** Writes a deck into a folder that holds no earlier run, so that any result there is fresh. */
  public static void write(List<DeckFile> deck, Path folder) {
    try {
      for (DeckFile file : deck) {
        Path path = folder.resolve(file.name());
        Path parent = Objects.requireNonNull(path.getParent());
        if (!Files.isDirectory(parent)) {
          Files.createDirectories(parent);
        }
        Files.write(path, file.content(), StandardOpenOption.CREATE_NEW);
        if (file.isExecutable() && !path.toFile().setExecutable(true)) {
          throw new IOException(file.name() + " cannot be made executable");
        }
      }
    } catch (IOException e) {
      throw new UncheckedIOException("cannot write the deck in " + folder, e);
    }
  }

  /** The deck, and last the script that runs it, for a run that is launched elsewhere. */
  public static List<DeckFile> deckWithScript(
      ExternalSolver solver, Map<String, Double> inputs, String key, int cpus) {
    List<DeckFile> files = new ArrayList<>(solver.deck(inputs));
    files.add(RunScript.file(solver, solver.commands(inputs, cpus), key));
    return files;
  }

  /** The first file of the deck that is missing from the folder or differs there. */
  public static Optional<String> altered(List<DeckFile> deck, Path folder) {
    return deck.stream().filter(file -> !holds(folder, file)).map(DeckFile::name).findFirst();
  }

  private static boolean holds(Path folder, DeckFile file) {
    try {
      return Arrays.equals(Files.readAllBytes(folder.resolve(file.name())), file.content());
    } catch (IOException e) {
      return false;
    }
  }

  /** Judges a run whose commands ended well, which alone proves little: CalculiX always does. */
  public static Outcome collect(ExternalSolver solver, Map<String, Double> inputs, Path folder) {
    for (String name : solver.resultFiles()) {
      Path file = result(folder, name);
      if (!Files.isRegularFile(file)) {
        return failed(solver, folder, "the solver left no " + name);
      }
      if (file.toFile().length() == 0) {
        return failed(solver, folder, "the solver left " + name + " empty");
      }
    }
    try {
      return solver.collect(inputs, folder);
    } catch (InputException | AnalysisException | UncheckedIOException e) {

      return new Outcome.Failed(withoutFolder(String.valueOf(e.getMessage()), folder));
    }
  }

  /** Messages name no folder, so that the tables do not depend on where the study ran. */
  static String withoutFolder(String message, Path folder) {
    return message.replace(folder + File.separator, "");
  }

  /** Whether a name stands for a file within a run's folder. */
  public static boolean isInside(String name) {
    try {
      Path path = Path.of(name).normalize();
      return !path.isAbsolute() && !path.startsWith("..") && !path.toString().isEmpty();
    } catch (InvalidPathException e) {
      return false;
    }
  }

  /** Whether Ligament writes a file of this name in a run's folder, the curve aside. */
  public static boolean isReserved(String name) {
    return name.equals(LOG) || name.equals(SOLVERS_CURVE) || name.startsWith("ligament-");
  }

  /** A file that the solver wrote, even after the stored curve has taken its name. */
  public static Path result(Path folder, String name) {
    Path kept = folder.resolve(SOLVERS_CURVE);
    return name.equals(CURVE) && Files.exists(kept) ? kept : folder.resolve(name);
  }

  /** A failure, with the solver's own words on it. */
  public static Outcome.Failed failed(ExternalSolver solver, Path folder, String what) {
    String words = withoutFolder(solver.diagnose(folder), folder);
    return new Outcome.Failed(words.isEmpty() ? what : what + ": " + words);
  }

  /** The last line of the log that says anything, or nothing. */
  public static String lastLogLine(Path folder) {
    try (RandomAccessFile log = new RandomAccessFile(folder.resolve(LOG).toFile(), "r")) {
      long length = log.length();
      byte[] tail = new byte[(int) Math.min(length, TAIL_BYTES)];
      log.seek(length - tail.length);
      log.readFully(tail);
      return new String(tail, StandardCharsets.UTF_8)
          .lines()
          .map(RunFolder::quoted)
          .filter(line -> line.chars().anyMatch(Character::isLetterOrDigit))
          .reduce("", (earlier, later) -> later);
    } catch (IOException e) {
      return "";
    }
  }

  /** A line of solver output, made fit for a table cell and a terminal. */
  public static String quoted(String line) {
    String plain = line.replaceAll("[\\p{Cc}\\s]+", " ").strip();
    return plain.length() > LONGEST_QUOTE ? plain.substring(0, LONGEST_QUOTE) + "..." : plain;
  }
}
