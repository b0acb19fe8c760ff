package org.ligament.solver.solid;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntFunction;
import org.ligament.common.Numbers;
import org.ligament.common.Warning;
import org.ligament.curve.Criterion;
import org.ligament.curve.Curve;
import org.ligament.curve.Finding;
import org.ligament.curve.io.OutputFormat;
import org.ligament.curve.io.SolverOutput;
import org.ligament.pipe.CrackedPipe;
import org.ligament.solver.InputFault;
import org.ligament.solver.Outcome;
import org.ligament.solver.cracked.CrackedPipeInputs;
import org.ligament.solver.external.DeckFile;
import org.ligament.solver.solid.mesh.PipeMesh;

/**
 * A stationary crack in twenty-node bricks at finite strain, solved by CalculiX. It never tears.
 */
public final class CalculixSolver extends SolidPipeSolver implements CalculixJob {
  /** The deck that is used unless a study gives its own. */
  public static final String TEMPLATE = "templates/calculix/pipe.inp";

  /** Raise this with any change to the mesh, the steps or the gauges. */
  private static final int REVISION = 3;

  /** The largest CTOD at which the mesh has been compared with others, mm. */
  private static final double VERIFIED_CTOD = 1.2;

  /** CalculiX's exit status after an error of its own, such as a step that will not converge. */
  private static final int GAVE_UP = 201;

  private final Refinement refinement;
  private final String program;

  /** A solver that fills the text {@code deck} and launches {@code program} on it. */
  public CalculixSolver(
      CrackedPipeInputs reader, Refinement refinement, String program, String deck) {
    super(reader, deck);
    this.refinement = refinement;
    this.program = program;
  }

  @Override
  List<InputFault> faults(CrackedPipe pipe, Map<String, Double> inputs) {
    return pipe.resistance().isEmpty()
        ? List.of()
        : List.of(
            new InputFault(
                "r_curve_c1",
                "CalculiX does not tear, and would overstate the capacity of a growing crack."
                    + " Remove r_curve_c1, r_curve_c2 and r_curve_c3 to solve a stationary one."));
  }

  @Override
  public Optional<String> limits() {
    return Optional.of(
        "Solid elements round a stationary crack. It does not tear, so the model overstates the"
            + " capacity of a crack that grows: see docs/solid-models.md.");
  }

  @Override
  String method() {
    return "calculix " + REVISION + " " + refinement + " " + program;
  }

  @Override
  public Set<String> criteria() {
    return new LinkedHashSet<>(List.of("ctod", "strain", "initiation", "local-ctod", "max-load"));
  }

  @Override
  Map<String, Double> ownValues(CrackedPipe pipe, Map<String, Double> inputs) {
    return Map.of("end_time", endTime(pipe));
  }

  @Override
  public List<DeckFile> deck(Map<String, Double> inputs) {
    CrackedPipe pipe = pipe(inputs);
    PipeMesh mesh = refinement.mesh(pipe);
    int[] end = mesh.end();
    // Under reduced integration the flank's slender bricks can buckle in an hourglass mode.
    int[] flank = mesh.flank();
    IntFunction<String> type = brick -> Arrays.binarySearch(flank, brick) < 0 ? "C3D20R" : "C3D20";
    DeckText nodes = PipeDeck.mesh(mesh, type, new Gauges(pipe, mesh)).nodeSet("ANCHOR", end[0]);
    tieKeyhole(mesh, nodes);
    DeckText steps = new DeckText().line("*TIME POINTS, NAME=STEPS");
    Arrays.stream(times(pipe)).forEach(steps::numbers);
    return List.of(
        DeckFile.text(Calculix.DECK, filled(inputs)),
        DeckFile.text("mesh.inp", nodes.toString()),
        DeckFile.text("plastic.inp", PipeDeck.plastic(pipe.material())),
        DeckFile.text("steps.inp", steps.toString()));
  }

  private static double endTime(CrackedPipe pipe) {
    return Arrays.stream(times(pipe)).max().orElseThrow();
  }

  /** The pressure is full at time 1; after that, each unit of time adds 1 % of overall strain. */
  private static double[] times(CrackedPipe pipe) {
    return Arrays.stream(Refinement.travels(pipe))
        .map(travel -> 1 + 100 * travel / PipeMesh.length(pipe))
        .toArray();
  }

  /** What a plane of symmetry holds already is not tied again. */
  private static void tieKeyhole(PipeMesh mesh, DeckText text) {
    int[][] held = {{}, mesh.lengthwiseCut(), mesh.ligament()};
    text.line("*EQUATION");
    for (PipeMesh.Tie tie : mesh.keyhole()) {
      for (int axis = 1; axis <= held.length; axis++) {
        if (Arrays.binarySearch(held[axis - 1], tie.node()) < 0) {
          text.numbers(tie.weights().size() + 1).numbers(tie.node() + 1, axis, -1);
          for (Map.Entry<Integer, Double> term : tie.weights().entrySet()) {
            text.numbers(term.getKey() + 1, axis, term.getValue());
          }
        }
      }
    }
  }

  @Override
  public String program() {
    return program;
  }

  @Override
  public boolean judgesExit(int status) {
    return status == GAVE_UP;
  }

  @Override
  public Outcome collect(Map<String, Double> inputs, Path folder) {
    CrackedPipe pipe = pipe(inputs);
    SolverOutput output =
        SolverOutput.read(folder.resolve(Calculix.RESULTS), OutputFormat.CALCULIX_DAT);
    Gauges gauges = new Gauges(pipe, refinement.mesh(pipe));
    // The force is printed last, so a step that has it is complete.
    double[] force = output.column("fz_PULLED_total");
    Gauges.Displacements moved =
        (node, axis) ->
            Arrays.copyOf(output.column("v" + "xyz".charAt(axis) + "_" + (node + 1)), force.length);
    Curve curve = new Curve(gauges.columns(moved, force, gauges.intercept(moved)));
    boolean whole = output.column("time")[force.length - 1] > (1 - 1e-6) * endTime(pipe);
    Finding verified = Criterion.ctod(VERIFIED_CTOD).find(curve);
    Optional<String> error = Calculix.error(folder);
    boolean distorted =
        verified instanceof Finding.Reached
            && error.filter(CalculixSolver::isDivergence).isPresent();
    if (!distorted && (!whole || error.isPresent())) {
      return new Outcome.Failed(
          "CalculiX stopped at strain "
              + Numbers.rounded(curve.column(Curve.STRAIN)[curve.size() - 1], 3)
              + error.map(words -> ": " + words).orElse(", before the end of its step"));
    }
    List<Warning> warnings = new ArrayList<>(Calculix.warnings(folder));
    if (refinement == Refinement.COARSE) {
      warnings.add(
          new Warning("coarse-mesh", "The coarse mesh gives too low a CTOD, by up to about 10 %."));
    }
    if (verified instanceof Finding.Reached) {
      warnings.add(
          new Warning(
              "ctod-unverified",
              "The CTOD passes "
                  + VERIFIED_CTOD
                  + " mm, beyond which the elements at the tip distort."
                  + " Do not rely on a response that is read there."));
    }
    return Plausibility.doubt(pipe, curve)
        .<Outcome>map(Outcome.Failed::new)
        .orElseGet(
            () ->
                new Outcome.Solved(
                    Optional.of(curve),
                    Map.of(),
                    distorted ? "tip-distortion" : "strain-limit",
                    warnings));
  }

  private static boolean isDivergence(String error) {
    return error.contains("increment size smaller") || error.contains("too many cutbacks");
  }
}
