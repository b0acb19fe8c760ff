package org.ligament.solver.solid;

import java.util.Arrays;
import java.util.List;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.ligament.pipe.CrackedPipe;
import org.ligament.pipe.material.Material;
import org.ligament.solver.external.CalculixDeck;
import org.ligament.solver.solid.mesh.PipeMesh;

/** The parts of a pipe's deck that both solvers read alike. */
final class PipeDeck {
  /** The flaw's opening takes up some of the end's travel: at most this share of the ligament. */
  private static final double TRAVEL_FOR_OPENING = 0.1;

  private PipeDeck() {}

  /** Nodes, elements, and the sets that the templates name. */
  static DeckText mesh(PipeMesh mesh, IntFunction<String> typeOfBrick, Gauges gauges) {
    DeckText text = new DeckText().line("*NODE, NSET=NODES");
    IntStream.range(0, mesh.nodeCount()).forEach(node -> text.node(node, mesh.position(node)));
    IntStream.range(0, mesh.brickCount())
        .boxed()
        .collect(Collectors.groupingBy(typeOfBrick::apply, TreeMap::new, Collectors.toList()))
        .forEach(
            (type, bricks) -> {
              text.line("*ELEMENT, TYPE=" + type + ", ELSET=PIPE");
              bricks.forEach(brick -> text.element(brick, mesh.brick(brick)));
            });
    text.nodeSet("CUT", mesh.lengthwiseCut())
        .nodeSet("LIGAMENT", mesh.ligament())
        .nodeSet("PULLED", mesh.end())
        .nodeSet("GAUGES", gauges.nodes())
        .line("*SURFACE, NAME=BORE, TYPE=ELEMENT");
    mesh.bore().forEach(face -> text.line((face.brick() + 1) + ", S" + face.number()));
    return text;
  }

  /** The flow curve for CalculiX, as {@code *PLASTIC} and its table. */
  static String plastic(Material material) {
    return plastic(material, thinned(material));
  }

  /** Abaqus/Explicit would resample an uneven table, with errors of up to 3 % of its range. */
  static String evenPlastic(Material material) {
    return plastic(material, IntStream.rangeClosed(0, 4000).mapToDouble(i -> i / 2000.0).toArray());
  }

  private static String plastic(Material material, double[] strains) {
    DeckText text = new DeckText().line("*PLASTIC");
    for (double strain : strains) {
      text.numbers(material.flowStress(strain), strain);
    }
    return text.toString();
  }

  /** Keeps the ends, then whichever point is furthest from the lines through those kept so far. */
  private static double[] thinned(Material material) {
    double[] strains = material.tabulationStrains();
    if (strains.length <= CalculixDeck.MOST_PLASTIC_POINTS) {
      return strains;
    }
    double[] stresses = Arrays.stream(strains).map(material::flowStress).toArray();
    TreeSet<Integer> kept = new TreeSet<>(List.of(0, strains.length - 1));
    while (kept.size() < CalculixDeck.MOST_PLASTIC_POINTS) {
      int worst = 0;
      double most = -1;
      int left = 0;
      for (int right : kept) {
        for (int i = left + 1; i < right; i++) {
          double share = (strains[i] - strains[left]) / (strains[right] - strains[left]);
          double off =
              Math.abs(stresses[i] - stresses[left] - share * (stresses[right] - stresses[left]));
          worst = off > most ? i : worst;
          most = Math.max(most, off);
        }
        left = right;
      }
      kept.add(worst);
    }
    return kept.stream().mapToDouble(i -> strains[i]).toArray();
  }

  /** How far to pull the end for the gauge to reach the pipe's strain limit, mm. */
  static double travel(CrackedPipe pipe) {
    return 1.01 * pipe.maxStrain() * PipeMesh.length(pipe)
        + TRAVEL_FOR_OPENING * (pipe.thickness() - pipe.flaw().depth());
  }
}
