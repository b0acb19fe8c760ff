package org.ligament.curve.io;

import java.util.List;
import java.util.Optional;
import org.ligament.common.Warning;
import org.ligament.curve.Curve;

/** A curve as read from a file, with what the reader has to say about it. */
public final class CurveFile {
  private final Curve curve;
  private final List<Warning> warnings;
  private final Optional<String> unfinished;

  CurveFile(Curve curve, List<Warning> warnings, Optional<String> unfinished) {
    this.curve = curve;
    this.warnings = List.copyOf(warnings);
    this.unfinished = unfinished;
  }

  /** In mm, N and fractions, for the whole pipe. */
  public Curve curve() {
    return curve;
  }

  /** Rows that were left out, and doubts about units. */
  public List<Warning> warnings() {
    return warnings;
  }

  /** Why the analysis did not finish, where the file shows that. */
  public Optional<String> unfinished() {
    return unfinished;
  }
}
