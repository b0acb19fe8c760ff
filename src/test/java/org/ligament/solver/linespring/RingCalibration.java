package org.ligament.solver.linespring;

import java.io.IOException;
import java.lang.reflect.RecordComponent;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import org.apache.commons.math3.fitting.leastsquares.LeastSquaresBuilder;
import org.apache.commons.math3.fitting.leastsquares.LevenbergMarquardtOptimizer;
import org.ligament.common.Bundled;
import org.ligament.common.Numbers;
import org.ligament.pipe.CrackedPipe;

/**
 * Derives the {@link LigamentLaw} by least squares: at equal CTOD, the shell and line-spring model
 * of each {@link RingCase} should have the solid model's elongation, force and CMOD.
 */
public final class RingCalibration {
  private static final String CURVES = "solver/linespring/ring-curves.csv";
  private static final String HEADER =
      "depth_ratio,exponent,hoop_ratio,d_over_t,end_mm,force_N,ctod_mm,cmod_mm";

  // The columns of a curve.
  private static final int END = 0;
  private static final int FORCE = 1;
  private static final int CTOD = 2;
  private static final int CMOD = 3;

  /** The solid model's tip is too distorted to trust beyond this CTOD, mm. */
  private static final double LAST_CTOD = 1.6;

  /** The CTODs compared, as shares of each curve's last, besides that of its first pull. */
  private static final double[] SHARES = {0.125, 0.25, 0.5, 0.75, 1};

  private static final double FIRST_PULL_WEIGHT = 0.3;

  /** Once a pipe has yielded, 1 % of force does as much as about 10 % of strain. */
  private static final double FORCE_WEIGHT = 10;

  /** Round figures from the slip-line field and Rice's yield surface, in the constants' order. */
  private static final double[] START = {0, 0, 1, 0, 0.1, 0.1, 2.5, 0.5, 1, 1, 0.2, 0, 0};

  private static final double DIFFERENCE = 1e-3;
  private static final int ITERATIONS = 8;

  private final Map<RingCase, List<double[]>> solid = new LinkedHashMap<>();

  private RingCalibration(String table) {
    for (String line : table.lines().skip(1).toList()) {
      double[] row = Arrays.stream(line.split(",", -1)).mapToDouble(Double::parseDouble).toArray();
      solid
          .computeIfAbsent(new RingCase(row[0], row[1], row[2], row[3]), key -> new ArrayList<>())
          .add(Arrays.copyOfRange(row, 4, row.length));
    }
  }

  /** On the solid models' stored curves. */
  public static RingCalibration stored() {
    return new RingCalibration(Bundled.text(CURVES));
  }

  /** On curves that CalculiX solves now, which are left in the folder as ring-curves.csv. */
  public static RingCalibration solved(Path folder) throws IOException, InterruptedException {
    StringBuilder table = new StringBuilder(HEADER).append('\n');
    for (RingCase ring : RingCase.all()) {
      double[] key = {ring.depthRatio(), ring.exponent(), ring.hoopRatio(), ring.slenderness()};
      for (double[] row : new RingSolidModel(ring).solve(folder)) {
        table.append(
            DoubleStream.concat(Arrays.stream(key), Arrays.stream(row))
                .mapToObj(value -> Numbers.rounded(value, 6))
                .collect(Collectors.joining(",", "", "\n")));
      }
    }
    Files.writeString(folder.resolve("ring-curves.csv"), table);
    return new RingCalibration(table.toString());
  }

  /** Fits the constants, and gives Markdown tables of them and of the errors that remain. */
  public String report() throws ReflectiveOperationException {
    double[] fitted = fit();
    // The two shallow depths enter only as squares.
    fitted[4] = Math.abs(fitted[4]);
    fitted[5] = Math.abs(fitted[5]);
    StringBuilder text = new StringBuilder("| Constant | Fitted | In use |\n| --- | --- | --- |\n");
    RecordComponent[] constants = LigamentLaw.class.getRecordComponents();
    for (int k = 0; k < constants.length; k++) {
      double inUse = (double) constants[k].getAccessor().invoke(LigamentLaw.DERIVED);
      text.append("| `" + constants[k].getName() + "` | " + Numbers.fixed(fitted[k], 3))
          .append(" | " + Numbers.fixed(inUse, 3) + " |\n");
    }
    text.append("\n| a/t | Elongation | Force | CMOD |\n| --- | --- | --- | --- |\n");
    LigamentLaw law = law(fitted);
    for (double depth :
        solid.keySet().stream().mapToDouble(RingCase::depthRatio).distinct().sorted().toArray()) {
      text.append("| ").append(Numbers.exact(depth));
      for (double error : rootMeanSquareErrors(law, depth)) {
        text.append(" | ").append(Numbers.fixed(100 * error, 1)).append(" %");
      }
      text.append(" |\n");
    }
    return text.toString();
  }

  /** Of elongation, force and CMOD at one depth ratio, once the ligament has yielded. */
  double[] rootMeanSquareErrors(LigamentLaw law, double depthRatio) {
    List<double[]> errors =
        solid.keySet().stream()
            .filter(ring -> ring.depthRatio() == depthRatio)
            .flatMap(ring -> errors(law, ring).stream().skip(1))
            .toList();
    double[] result = new double[3];
    Arrays.setAll(
        result,
        k -> Math.sqrt(errors.stream().mapToDouble(e -> e[k] * e[k]).sum() / errors.size()));
    return result;
  }

  private static LigamentLaw law(double[] c) {
    return new LigamentLaw(
        c[0], c[1], c[2], c[3], c[4], c[5], c[6], c[7], c[8], c[9], c[10], c[11], c[12]);
  }

  private double[] fit() {
    return new LevenbergMarquardtOptimizer()
        .withInitialStepBoundFactor(0.3)
        .optimize(
            new LeastSquaresBuilder()
                .start(START)
                .target(new double[residuals(START).length])
                .model(this::residuals, this::jacobian)
                .lazyEvaluation(true)
                .checker((iteration, before, now) -> iteration >= ITERATIONS)
                .maxIterations(Integer.MAX_VALUE)
                .maxEvaluations(Integer.MAX_VALUE)
                .build())
        .getPoint()
        .toArray();
  }

  private double[][] jacobian(double[] constants) {
    double[] base = residuals(constants);
    double[][] jacobian = new double[base.length][constants.length];
    for (int column = 0; column < constants.length; column++) {
      double[] moved = constants.clone();
      moved[column] += DIFFERENCE;
      double[] changed = residuals(moved);
      for (int row = 0; row < base.length; row++) {
        jacobian[row][column] = (changed[row] - base[row]) / DIFFERENCE;
      }
    }
    return jacobian;
  }

  private double[] residuals(double[] constants) {
    DoubleStream.Builder all = DoubleStream.builder();
    for (RingCase ring : solid.keySet()) {
      List<double[]> errors = errors(law(constants), ring);
      Arrays.stream(errors.get(0)).forEach(error -> all.add(FIRST_PULL_WEIGHT * error));
      errors.stream().skip(1).forEach(e -> all.add(e[0]).add(FORCE_WEIGHT * e[1]).add(e[2]));
    }
    // Constants with which a ring cannot be solved are as bad as can be.
    return all.build().map(error -> Double.isFinite(error) ? error : 1).toArray();
  }

  /** The logarithms of shell over solid, in elongation, force and CMOD, at each CTOD compared. */
  private List<double[]> errors(LigamentLaw law, RingCase ring) {
    List<double[]> reference = solid.get(ring);
    double last =
        Math.min(LAST_CTOD, reference.stream().mapToDouble(row -> row[CTOD]).max().orElseThrow());
    List<double[]> shell = shellCurve(law, ring, last);
    return DoubleStream.concat(
            DoubleStream.of(reference.get(1)[CTOD]), Arrays.stream(SHARES).map(s -> s * last))
        .mapToObj(
            ctod ->
                Arrays.stream(new int[] {END, FORCE, CMOD})
                    .mapToDouble(k -> Math.log(at(shell, k, ctod) / at(reference, k, ctod)))
                    .toArray())
        .toList();
  }

  private static List<double[]> shellCurve(LigamentLaw law, RingCase ring, double lastCtod) {
    CrackedPipe pipe = ring.pipe();
    LoadPath path =
        new LoadPath(pipe, new PipeModel(pipe, Mesh.ofRing(pipe, RingCase.LENGTH), law), 1);
    List<Step> steps = path.steps();
    boolean going = path.pressurise();
    while (going && steps.size() < 80 && steps.get(steps.size() - 1).ctod() < lastCtod) {
      going = path.advance();
    }
    return steps.stream()
        .map(step -> new double[] {step.endMovement(), step.force(), step.ctod(), step.cmod()})
        .toList();
  }

  /** A column where the CTOD first reaches a value, or on the line of the last two rows. */
  private static double at(List<double[]> curve, int column, double ctod) {
    for (int row = 1; row < curve.size(); row++) {
      double[] from = curve.get(row - 1);
      double[] to = curve.get(row);
      if (to[CTOD] >= ctod || row == curve.size() - 1) {
        return from[column]
            + (to[column] - from[column]) * (ctod - from[CTOD]) / (to[CTOD] - from[CTOD]);
      }
    }
    return Double.NaN;
  }
}
