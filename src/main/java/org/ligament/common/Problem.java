package org.ligament.common;

/**
 * One mistake in the user's input.
 *
 * @param source the file or option that holds it, or empty
 * @param line the line, counted from 1, or 0 where there is none
 * @param message the cause and, where known, the cure
 */
public record Problem(String source, int line, String message) {
  @Override
  public String toString() {
    if (source.isEmpty()) {
      return message;
    }
    return source + (line > 0 ? ":" + line : "") + ": " + message;
  }
}
