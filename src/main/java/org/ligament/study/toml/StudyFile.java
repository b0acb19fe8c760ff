package org.ligament.study.toml;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.ligament.common.InputException;
import org.ligament.common.Problem;
import org.ligament.expression.Expression;

/** A study's text while it is being read, with the mistakes and other files met so far. */
public final class StudyFile {
  private static final int MOST_PROBLEMS_SHOWN = 100;

  private final Path path;
  private final Set<Problem> problems = new LinkedHashSet<>();
  private final Set<Path> namedFiles = new LinkedHashSet<>();
  private final Set<String> namesInExpressions = new HashSet<>();
  private final Section root;

  /**
   * Parses the text.
   *
   * @param path names the file in errors, and anchors the paths in it
   * @param settings overrides, each as {@code table.key=value}
   * @throws InputException if it is not TOML
   */
  public StudyFile(Path path, String text, List<String> settings) {
    this.path = path;
    Value document = TomlSyntax.parse(path.toString(), text);
    settings.forEach(setting -> Overrides.apply(document, setting));
    this.root = new Section(this, "", document);
  }

  public Section root() {
    return root;
  }

  /** The files that the study names. */
  public List<Path> namedFiles() {
    return List.copyOf(namedFiles);
  }

  /** Every name that the expressions read so far use. */
  public Set<String> namesInExpressions() {
    return Set.copyOf(namesInExpressions);
  }

  /** Ends the reading: throws every mistake at once, keys that nothing asked for among them. */
  public void finish() {
    root.reportUnknownAndMissing();
    if (problems.isEmpty()) {
      return;
    }
    List<Problem> ordered = new ArrayList<>(problems);
    String own = path.toString();
    ordered.sort(
        Comparator.comparingInt(p -> p.source().equals(own) ? p.line() : Integer.MAX_VALUE));
    int hidden = ordered.size() - MOST_PROBLEMS_SHOWN;
    if (hidden > 0) {
      ordered.subList(MOST_PROBLEMS_SHOWN, ordered.size()).clear();
      ordered.add(new Problem(own, 0, "and " + hidden + " more."));
    }
    throw new InputException(ordered);
  }

  void report(Problem problem) {
    problems.add(problem);
  }

  Path resolve(String relative) {
    return path.resolveSibling(relative.replace('\\', '/'));
  }

  void uses(Expression expression) {
    namesInExpressions.addAll(expression.names());
  }

  void named(Path file) {
    namedFiles.add(file);
  }
}
