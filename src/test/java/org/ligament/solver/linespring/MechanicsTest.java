package org.ligament.solver.linespring;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.Random;
import java.util.function.DoubleBinaryOperator;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.LUDecomposition;
import org.apache.commons.math3.linear.RealMatrix;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.ligament.pipe.CrackedPipe;
import org.ligament.pipe.material.Material;

/** Patch tests, and the tangent against differences. Expected values are closed forms. */
class MechanicsTest {
  private static final double E = 2e5;
  private static final double NU = 0.3;
  private static final double WALL = 20;
  private static final double RADIUS = 190;
  private static final DoubleBinaryOperator ZERO = (x, angle) -> 0;

  private final CrackedPipe pipe = PipeCase.BASE.tearing(1);
  private final Mesh mesh = Mesh.of(pipe, 1);
  private final Material steel = pipe.material();
  private final Wall wall = new Wall(new PlaneStress(steel, new Hardening(steel)), WALL, 4);

  /** An element's movements that best follow u, v and w, given as functions of x and angle. */
  private double[] movements(int row, int column, DoubleBinaryOperator... fields) {
    Patch patch = new Patch(mesh, row, column);
    double[] movements = new double[27];
    for (int direction = 0; direction < 3; direction++) {
      RealMatrix shapes = new Array2DRowRealMatrix(9, 9);
      double[] values = new double[9];
      for (int place = 0; place < 9; place++) {
        int across = place / 3;
        double along = across / 2.0;
        double around = place % 3 / 2.0;
        double[] table =
            direction == Mesh.W
                ? patch.radialShapes(along, around)
                : patch.inPlaneShapes(along, around);
        for (int point = 0; point < 9; point++) {
          shapes.setEntry(place, point, table[point * Patch.STRIDE]);
        }
        values[place] =
            fields[direction].applyAsDouble(
                mesh.axial().start(row) + along * mesh.axial().size(row),
                (mesh.hoop().start(column) + around * mesh.hoop().size(column)) / RADIUS);
      }
      double[] fitted =
          new LUDecomposition(shapes).getSolver().solve(new ArrayRealVector(values)).toArray();
      for (int point = 0; point < 9; point++) {
        movements[3 * point + direction] = fitted[point];
      }
    }
    return movements;
  }

  /** Holds the wall's six forces to the same values in every element of the graded mesh. */
  private void assertEverywhere(double[] expected, double within, DoubleBinaryOperator... fields) {
    for (int row = 0; row < mesh.axial().spans(); row++) {
      for (int column = 0; column < mesh.columns(); column++) {
        ShellPoint point =
            new ShellPoint(new Patch(mesh, row, column), 0.3, 0.8, RADIUS, wall.stateSize());
        point.move(movements(row, column, fields));
        wall.update(point.deformation, point.before, point.after, false);
        assertThat(wall.forces).containsExactly(expected, within(within));
      }
    }
  }

  @Test
  void rigidMovementsLeaveNoForce() {
    assertEverywhere(
        new double[6], 1e-4, (x, a) -> 5, (x, a) -> -7 * Math.sin(a), (x, a) -> 7 * Math.cos(a));
    // A small turn about a diameter; what is left is of second order.
    double small = 3e-8;
    assertEverywhere(
        new double[6],
        1e-5,
        (x, a) -> -small * RADIUS * Math.cos(a),
        (x, a) -> -small * x * Math.sin(a),
        (x, a) -> small * x * Math.cos(a));
  }

  @Test
  void membranePatch() {
    double strain = 1e-7;
    double force = E * WALL * strain;
    double shear = force / (2 * (1 + NU));
    // Shear twists a tube, by γ / R in Love's theory.
    double twist = shear * WALL * WALL / (3 * RADIUS);
    assertEverywhere(
        new double[] {force / 2, force / 2, shear, 0, 0, twist},
        1e-5 * force,
        (x, a) -> strain * x,
        (x, a) -> strain * x,
        (x, a) -> -NU * strain * RADIUS);
  }

  @Test
  void bendingPatch() {
    double curvature = 1e-11;
    double moment = E * WALL * WALL * WALL / (12 * (1 - NU * NU)) * curvature;
    for (int row = 0; row < mesh.axial().spans(); row++) {
      ShellPoint point =
          new ShellPoint(new Patch(mesh, row, 3), 0.3, 0.8, RADIUS, wall.stateSize());
      point.move(movements(row, 3, ZERO, ZERO, (x, a) -> -curvature * x * x / 2));
      wall.update(point.deformation, point.before, point.after, false);
      assertThat(wall.forces[3]).isCloseTo((1 + NU) * moment, withinPercentage(1e-4));
      assertThat(wall.forces[4]).isCloseTo((1 - NU) * moment, withinPercentage(1e-4));
    }
  }

  /** Stretches of 1.5 and 0.8 on axes turned by 30°, and of 1.02 and 0.99. */
  @ParameterizedTest
  @ValueSource(doubles = {1, 0.04})
  void logarithmicStrainIsExactInAnyDirection(double size) {
    double first = 1 + 0.5 * size;
    double second = 1 - 0.2 * size;
    double half = (first * first - second * second) / 2;
    LogStrain log = new LogStrain();
    log.update(second * second + half, half * Math.cos(Math.PI / 3), half * Math.sin(Math.PI / 3));
    double shear = Math.log(first / second) / 2;
    assertThat(log.strain)
        .containsExactly(
            new double[] {Math.log(first * second) / 2, shear / 2, shear * Math.sqrt(0.75)},
            within(1e-14));
  }

  /**
   * In a step of a yielded pipe whose flaw is tearing. The pressure's stiffness is taken symmetric,
   * so with pressure the agreement is close but not exact.
   */
  @ParameterizedTest
  @ValueSource(doubles = {0, 0.4})
  void tangentIsTheResidualsDerivative(double hoop) {
    CrackedPipe loaded = pipe.withHoopRatio(hoop);
    PipeModel model = new PipeModel(loaded, mesh, LigamentLaw.DERIVED);
    LoadPath path = new LoadPath(loaded, model, 1);
    path.pressurise();
    double[] previous = model.movements.clone();
    while (path.steps().get(path.steps().size() - 1).growth() < 0.1) {
      previous = model.movements.clone();
      assertThat(path.advance()).isTrue();
    }
    int size = previous.length;
    double[] state = new double[size];
    double[] direction = new double[size];
    Random random = new Random(1);
    for (int i = 0; i < size; i++) {
      state[i] = 1.3 * model.movements[i] - 0.3 * previous[i];
      direction[i] = 1e-7 * random.nextGaussian();
    }
    double[] forward = residualAt(model, state, direction, 1);
    double[] backward = residualAt(model, state, direction, -1);
    residualAt(model, state, direction, 0);
    int first = 3 * mesh.firstFlawPoint();
    double[][] springs = new double[size - first][size - first];
    model.addSpringTangent(springs);
    for (int i = 0; i < size; i++) {
      double product = 0;
      double scale = 0;
      for (int j = 0; j < size; j++) {
        double spring = i >= first && j >= first ? springs[i - first][j - first] : 0;
        product += (model.shellTangent.get(i, j) + spring) * direction[j];
        scale += Math.abs((model.shellTangent.get(i, j) + spring) * direction[j]);
      }
      assertThat(product)
          .as("equation %d", i)
          .isCloseTo((forward[i] - backward[i]) / 2, within((hoop == 0 ? 1e-4 : 5e-3) * scale));
    }
  }

  private static double[] residualAt(
      PipeModel model, double[] state, double[] direction, int sign) {
    Arrays.setAll(model.movements, i -> state[i] + sign * direction[i]);
    model.assemble(true);
    return model.residual.clone();
  }
}
