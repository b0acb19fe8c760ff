package org.ligament.surface.export;

import java.util.ArrayList;
import java.util.List;

/** Breaks text into lines. */
public final class Lines {
  private Lines() {}

  /** Breaks at a space where there is one, else after a comma, else at the width itself. */
  public static List<String> wrap(String text, int width) {
    List<String> lines = new ArrayList<>();
    int start = 0;
    while (text.length() - start > width) {
      int space = text.lastIndexOf(' ', start + width);
      int comma = text.lastIndexOf(',', start + width - 1) + 1;
      int end = space > start ? space : comma > start ? comma : start + width;
      lines.add(text.substring(start, end));
      start = end == space ? end + 1 : end;
    }
    lines.add(text.substring(start));
    return lines;
  }
}
