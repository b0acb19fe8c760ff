package org.ligament.solver.solid;

import java.util.stream.IntStream;
import org.ligament.common.Numbers;

/** Writes the keywords and data lines that CalculiX and Abaqus share. */
public final class DeckText {
  /** Neither solver reads more entries of one line. */
  private static final int MOST_ENTRIES = 16;

  /** Thirteen digits, a sign and an exponent fit the 20 characters that the solvers read. */
  private static final int DIGITS = 13;

  private final StringBuilder text = new StringBuilder();

  public DeckText line(String line) {
    text.append(line).append('\n');
    return this;
  }

  public DeckText numbers(double... values) {
    for (int i = 0; i < values.length; i++) {
      text.append(i == 0 ? "" : ", ").append(Numbers.rounded(values[i], DIGITS));
    }
    return line("");
  }

  /** A node, counted from 0 here and from 1 in the deck. */
  public DeckText node(int node, double... position) {
    text.append(node + 1).append(", ");
    return numbers(position);
  }

  /** An element and its nodes, all counted from 0 here and from 1 in the deck. */
  public DeckText element(int element, int[] nodes) {
    return labels(IntStream.concat(IntStream.of(element), IntStream.of(nodes)).toArray(), ",");
  }

  public DeckText nodeSet(String name, int... nodes) {
    return line("*NSET, NSET=" + name).labels(nodes, "");
  }

  public DeckText elementSet(String name, int... elements) {
    return line("*ELSET, ELSET=" + name).labels(elements, "");
  }

  private DeckText labels(int[] indices, String continuation) {
    for (int i = 0; i < indices.length; i++) {
      if (i > 0) {
        text.append(i % MOST_ENTRIES == 0 ? continuation + "\n" : ",");
      }
      text.append(indices[i] + 1);
    }
    return line("");
  }

  @Override
  public String toString() {
    return text.toString();
  }
}
