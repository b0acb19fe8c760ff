package org.ligament.common;

import java.util.List;
import java.util.stream.Collectors;

/** Bad input, with every mistake that was found. The command line exits with status 2. */
public final class InputException extends IllegalArgumentException {
  private static final long serialVersionUID = 1L;

  private final transient List<Problem> problems;

  public InputException(String message) {
    this("", 0, message);
  }

  /** A mistake at a line of a file; line 0 means the file as a whole. */
  public InputException(String source, int line, String message) {
    this(List.of(new Problem(source, line, message)));
  }

  public InputException(List<Problem> problems) {
    super(problems.stream().map(Problem::toString).collect(Collectors.joining("\n")));
    this.problems = List.copyOf(problems);
  }

  public List<Problem> problems() {
    return problems;
  }
}
