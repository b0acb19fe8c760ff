package org.ligament.solver.linespring;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.ligament.common.Numbers;
import org.ligament.pipe.CrackedPipe;
import org.ligament.pipe.material.Material;

/** Solves a {@link RingCase} in CalculiX, as an axisymmetric solid at finite strain. */
final class RingSolidModel {
  private static final int INCREMENTS = 20;
  private static final double FIRST_MOVEMENT = 0.25;

  /** CalculiX solves a 2° slice, and prints the slice's force. */
  private static final double SLICES = 180;

  private final RingCase ring;
  private final CrackedPipe pipe;
  private final RingMesh mesh;
  private final double ligament;
  private final StringBuilder deck = new StringBuilder();

  RingSolidModel(RingCase ring) {
    this.ring = ring;
    pipe = ring.pipe();
    ligament = pipe.thickness() - pipe.flaw().depth();
    mesh = new RingMesh(pipe.flaw().depth(), ligament, RingCase.LENGTH);
  }

  /** Rows of end movement, wall force, CTOD and CMOD, in mm and N. */
  List<double[]> solve(Path folder) throws IOException, InterruptedException {
    writeMesh();
    writeMaterial();
    writeStep();
    Files.createDirectories(folder);
    Files.writeString(folder.resolve("ring.inp"), deck);
    ProcessBuilder ccx = new ProcessBuilder("ccx", "ring").directory(folder.toFile());
    ccx.environment().put("OMP_NUM_THREADS", "1");
    ccx.redirectErrorStream(true).redirectOutput(folder.resolve("ring.log").toFile());
    ccx.start().waitFor();
    return read(Files.readAllLines(folder.resolve("ring.dat")));
  }

  private void line(Object... fields) {
    deck.append(
            Arrays.stream(fields)
                .map(field -> field instanceof Double x ? Numbers.rounded(x, 12) : field.toString())
                .collect(Collectors.joining(",")))
        .append('\n');
  }

  private void writeMesh() {
    double tipRadius = pipe.diameter() / 2 - pipe.flaw().depth();
    line("*NODE");
    for (int node = 0; node < mesh.nodes.size(); node++) {
      line(node + 1, tipRadius + mesh.nodes.get(node)[0], mesh.nodes.get(node)[1]);
    }
    line("*ELEMENT,TYPE=CAX8R,ELSET=WALL");
    for (int element = 0; element < mesh.elements.size(); element++) {
      deck.append(element + 1).append(',');
      line(Arrays.stream(mesh.elements.get(element)).boxed().toArray());
    }
    nodeSet("LIGAMENT", at -> at[1] == 0 && at[0] < 0);
    nodeSet("END", at -> at[1] == RingCase.LENGTH);
    line("*NSET,NSET=FACE");
    mesh.face.forEach(this::line);
  }

  private void nodeSet(String name, Predicate<double[]> holds) {
    line("*NSET,NSET=" + name);
    for (int node = 0; node < mesh.nodes.size(); node++) {
      if (holds.test(mesh.nodes.get(node))) {
        line(node + 1);
      }
    }
  }

  private void writeMaterial() {
    Material steel = pipe.material();
    line("*MATERIAL,NAME=STEEL\n*ELASTIC");
    line(steel.youngsModulus(), steel.poissonRatio());
    line("*PLASTIC");
    for (double strain : steel.tabulationStrains()) {
      line(steel.flowStress(strain), strain);
    }
    line("*SOLID SECTION,ELSET=WALL,MATERIAL=STEEL");
  }

  /** The pressure rises until time 1; then the end moves, slowly at first. */
  private void writeStep() {
    line("*AMPLITUDE,NAME=PRESS\n0,0,1,1,1000,1\n*AMPLITUDE,NAME=PULL\n0,0\n1,0");
    for (int increment = 0; increment <= INCREMENTS; increment++) {
      double share = Math.pow((double) increment / INCREMENTS, 1.7);
      line(increment + 2, FIRST_MOVEMENT + share * (ring.lastMovement() - FIRST_MOVEMENT));
    }
    line("*TIME POINTS,NAME=ROWS,GENERATE");
    line(1, INCREMENTS + 2, 1);
    line("*BOUNDARY\nLIGAMENT,2,2\n*STEP,NLGEOM,INC=200");
    line("*STATIC");
    line(0.5, INCREMENTS + 2, 0.005, 0.5);
    line("*BOUNDARY,AMPLITUDE=PULL\nEND,2,2,1\n*DLOAD,AMPLITUDE=PRESS");
    for (int element = 0; element < mesh.elements.size(); element++) {
      for (int side = 0; side < 4; side++) {
        double[] middle = mesh.nodes.get(mesh.elements.get(element)[4 + side] - 1);
        if (Math.abs(middle[0] + ligament) < 1e-9) {
          line(element + 1, "P" + (side + 1), pipe.pressure());
        }
      }
    }
    line("*NODE PRINT,NSET=FACE,TIME POINTS=ROWS\nU");
    line("*NODE PRINT,NSET=END,TIME POINTS=ROWS\nU");
    line("*NODE PRINT,NSET=END,TOTALS=ONLY,TIME POINTS=ROWS\nRF\n*END STEP");
  }

  private List<double[]> read(List<String> lines) {
    List<double[]> rows = new ArrayList<>();
    Map<Integer, double[]> moved = new HashMap<>();
    double endMovement = 0;
    for (String text : lines) {
      String[] fields = text.strip().split("\\s+", -1);
      if (fields.length == 4) {
        endMovement = Double.parseDouble(fields[2]);
        moved.put(
            Integer.parseInt(fields[0]), new double[] {Double.parseDouble(fields[1]), endMovement});
      } else if (fields.length == 3) {
        double[] mouth = moved.get(mesh.face.get(mesh.face.size() - 1));
        double force = SLICES * Double.parseDouble(fields[1]);
        rows.add(new double[] {endMovement, force, ctod(moved), 2 * mouth[1]});
      }
    }
    return rows;
  }

  /** The opening where lines at 45° from the moved tip last cut the face, less the keyhole's. */
  private double ctod(Map<Integer, double[]> moved) {
    double tip = -RingMesh.KEYHOLE + moved.get(mesh.face.get(0))[0];
    double opening = 0;
    double lastExcess = 0;
    double lastOpening = 0;
    for (int node : mesh.face) {
      double[] at = mesh.nodes.get(node - 1);
      double[] by = moved.get(node);
      double excess = at[1] + by[1] - (at[0] + by[0] - tip);
      if (excess >= 0) {
        opening = by[1];
      } else if (lastExcess >= 0) {
        opening = lastOpening + (by[1] - lastOpening) * lastExcess / (lastExcess - excess);
      }
      lastExcess = excess;
      lastOpening = by[1];
    }
    return 2 * opening;
  }
}
