package org.ligament.solver.external;

import java.nio.charset.StandardCharsets;

/** One file of a run's input. */
public final class DeckFile {
  private final String name;
  private final byte[] content;
  private final boolean executable;

  /** Takes over {@code content}, so that all runs can share one copy of a large mesh. */
  DeckFile(String name, byte[] content, boolean executable) {
    this.name = name;
    this.content = content;
    this.executable = executable;
  }

  /** A UTF-8 file, named relative to the run's folder. */
  public static DeckFile text(String name, String text) {
    return new DeckFile(name, text.getBytes(StandardCharsets.UTF_8), false);
  }

  public String name() {
    return name;
  }

  /** The content, read as UTF-8. */
  public String text() {
    return new String(content, StandardCharsets.UTF_8);
  }

  DeckFile executable() {
    return new DeckFile(name, content, true);
  }

  byte[] content() {
    return content;
  }

  boolean isExecutable() {
    return executable;
  }
}
