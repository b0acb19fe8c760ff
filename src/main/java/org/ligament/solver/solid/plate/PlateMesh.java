package org.ligament.solver.solid.plate;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.ligament.pipe.estimation.NotchedPlate;
import org.ligament.solver.solid.DeckText;
import org.ligament.solver.solid.mesh.FocusedTip;
import org.ligament.solver.solid.mesh.Section;

/** Eight-node quadrilaterals in a quarter of the plate. The tip is at the origin, facing +x. */
final class PlateMesh {
  /** Half the plate's length over half its width, as in Rahman's example. */
  private static final double SLENDERNESS = 5;

  private final NotchedPlate plate;
  private final List<double[]> nodes = new ArrayList<>();
  private final List<int[]> elements = new ArrayList<>();

  /** A mesh with {@code sectors} elements in each 45° about the tip. */
  PlateMesh(NotchedPlate plate, int sectors) {
    this.plate = plate;
    FocusedTip tip =
        new FocusedTip(
            1e-5 * reach(), 0.04 * reach() / sectors, 2 * sectors + 1, sectors, 1 + 2.0 / sectors);
    Section section = tip.section(plate.depth(), ligament(), length(), 2 * plate.halfWidth());
    IntStream.range(0, section.nodeCount())
        .forEach(node -> nodes.add(new double[] {section.u(node), section.z(node)}));
    Map<List<Integer>, Integer> midsides = new HashMap<>();
    for (int[] corners : section.quads()) {
      int[] element = Arrays.copyOf(corners, 8);
      for (int side = 0; side < 4; side++) {
        int one = corners[side];
        int other = corners[(side + 1) % 4];
        element[4 + side] =
            midsides.computeIfAbsent(
                List.of(Math.min(one, other), Math.max(one, other)), key -> addBetween(one, other));
      }
      elements.add(element);
    }
  }

  private int addBetween(int one, int other) {
    nodes.add(new double[] {(x(one) + x(other)) / 2, (y(one) + y(other)) / 2});
    return nodes.size() - 1;
  }

  /** The distance from the tip to the nearer of the plate's edge and its centre line, mm. */
  double reach() {
    return Math.min(plate.depth(), ligament());
  }

  private double ligament() {
    return plate.halfWidth() - plate.depth();
  }

  private double length() {
    return SLENDERNESS * plate.halfWidth();
  }

  double x(int node) {
    return nodes.get(node)[0];
  }

  double y(int node) {
    return nodes.get(node)[1];
  }

  List<int[]> elements() {
    return elements;
  }

  /** Nodes, elements, and the sets that the template names. */
  String text() {
    DeckText text = new DeckText().line("*NODE, NSET=NODES");
    IntStream.range(0, nodes.size()).forEach(node -> text.node(node, nodes.get(node)));
    text.line("*ELEMENT, TYPE=" + (plate.planeStrain() ? "CPE8R" : "CPS8R") + ", ELSET=PLATE");
    IntStream.range(0, elements.size())
        .forEach(element -> text.element(element, elements.get(element)));
    // The last row of elements has its third side on the loaded end.
    int[] loaded =
        IntStream.range(0, elements.size())
            .filter(element -> y(elements.get(element)[6]) == length())
            .toArray();
    return text.nodeSet("LIGAMENT", select(node -> y(node) == 0 && x(node) > 0))
        .nodeSet("CENTRE", select(node -> x(node) == ligament()))
        .elementSet("LOADED", loaded)
        .toString();
  }

  private int[] select(Predicate<Integer> test) {
    return IntStream.range(0, nodes.size()).filter(test::test).toArray();
  }
}
