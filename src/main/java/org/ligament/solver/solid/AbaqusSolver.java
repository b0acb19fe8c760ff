package org.ligament.solver.solid;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ligament.common.Bundled;
import org.ligament.common.InputException;
import org.ligament.common.Numbers;
import org.ligament.common.Sha256;
import org.ligament.common.Warning;
import org.ligament.curve.Criterion;
import org.ligament.curve.Curve;
import org.ligament.curve.io.OutputFormat;
import org.ligament.curve.io.SolverOutput;
import org.ligament.pipe.CrackedPipe;
import org.ligament.pipe.material.Material;
import org.ligament.solver.InputFault;
import org.ligament.solver.Outcome;
import org.ligament.solver.Parameter;
import org.ligament.solver.cracked.CrackedPipeInputs;
import org.ligament.solver.cracked.InputCheck;
import org.ligament.solver.external.Command;
import org.ligament.solver.external.DeckFile;
import org.ligament.solver.external.RunFolder;
import org.ligament.solver.external.Template;
import org.ligament.solver.solid.mesh.PipeMesh;
import org.ligament.solver.solid.mesh.TearingPath;

/** The Abaqus/Explicit model of Sandvik's Paper 2, whose crack tears by porous plasticity. */
public final class AbaqusSolver extends SolidPipeSolver {
  /** The deck that is used unless a study gives its own. */
  public static final String TEMPLATE = "templates/abaqus/pipe.inp";

  /** The increments of a step in Paper 2. */
  private static final int INCREMENTS = 200_000;

  /** Raise this with any change to the mesh, the steps or the gauges. */
  private static final int REVISION = 1;

  private static final String PRESSURE_STEP = Bundled.text("templates/abaqus/pressure.inp");
  private static final String SCRIPT = Bundled.text("templates/abaqus/extract.py");
  private static final String STATUS = "job.sta";
  private static final String HISTORY = "history.csv";

  private static final String INITIAL = "initial_porosity";
  private static final String CRITICAL = "critical_porosity";
  private static final String FAILURE = "failure_porosity";

  /** Table 2 of Paper 2, fitted to X65 for cells of 0.1 mm. */
  private static final double TABLE_INITIAL = 0.0002;

  private static final double TABLE_CRITICAL = 0.013;
  private static final TearingPath PATH = new TearingPath(0.1, 6);
  private static final PipeMesh.Density DENSITY = new PipeMesh.Density(6, 1.25, 5, 0.08);

  /** Steel, in tonnes per cubic mm. */
  private static final double MASS_DENSITY = 7.85e-9;

  /** The greatest second derivative of a smooth step from 0 to 1 in unit time. */
  private static final double SMOOTH_STEP_ACCELERATION = 10 / Math.sqrt(3);

  /**
   * Inertia over proof stress. Steel hardens so little that 1 % more stress at the gauge than at
   * the flaw is about 15 % more strain, while kinetic energy still looks small.
   */
  private static final double INERTIA_AIMED_AT = 0.002;

  private static final double MOST_INERTIA = 0.005;

  /** The CTOD is the opening this many cells behind the first tip, whose own cells are lost. */
  private static final int CELLS_BEHIND_TIP = 2;

  /** The share of internal energy beyond which inertia or hourglassing spoils a result. */
  private static final double MOST_STRAY_ENERGY = 0.05;

  private final double timeScale;
  private final String program;

  /** A solver that fills the text {@code deck} and launches {@code program} on it. */
  public AbaqusSolver(CrackedPipeInputs reader, double timeScale, String program, String deck) {
    super(reader, deck);
    this.timeScale = timeScale;
    this.program = program;
  }

  @Override
  public List<Parameter> parameters() {
    return Stream.concat(
            super.parameters().stream(),
            Stream.of(INITIAL, CRITICAL, FAILURE).map(name -> Parameter.optional(name, "")))
        .toList();
  }

  @Override
  List<InputFault> faults(CrackedPipe pipe, Map<String, Double> inputs) {
    Map<String, Double> all = values(inputs);
    InputCheck in = new InputCheck(all);
    double initial = inputs.getOrDefault(INITIAL, TABLE_INITIAL);
    double critical = inputs.getOrDefault(CRITICAL, TABLE_CRITICAL);
    // Abaqus documents the model for relative densities above 0.9.
    in.rule(
        INITIAL,
        f -> f > 0 && f < Math.min(critical, 0.1),
        "it must be above 0, and below both 0.1 and " + CRITICAL);
    in.rule(
        FAILURE,
        f -> f > critical && f > initial && f < 2 / 3.0,
        "it must be from " + CRITICAL + " to 2/3");
    in.rule(
        "crack_depth",
        depth -> depth >= 1 && pipe.thickness() - depth >= 1,
        "the 0.1 mm cells need 1 mm or more of both flaw and ligament");
    in.rule(
        "r_curve_c1",
        any -> false,
        "this model tears by porous plasticity and takes no resistance curve; vary "
            + INITIAL
            + " instead");
    return in.faults();
  }

  @Override
  public Optional<String> limits() {
    return Optional.of(
        "Solid elements that tear by porous plasticity, with default constants for X65."
            + " Ligament's own tests have never run this deck: see docs/solid-models.md.");
  }

  @Override
  String method() {
    return String.join(
        " ",
        "abaqus " + REVISION + " " + Numbers.exact(timeScale),
        program,
        Sha256.of(PRESSURE_STEP + SCRIPT));
  }

  @Override
  public Set<String> criteria() {
    return new LinkedHashSet<>(Criterion.NAMES);
  }

  static PipeMesh mesh(CrackedPipe pipe) {
    return PipeMesh.tearing(pipe, PATH, DENSITY);
  }

  @Override
  Map<String, Double> ownValues(CrackedPipe pipe, Map<String, Double> inputs) {
    Material steel = pipe.material();
    double nu = steel.poissonRatio();
    double stiffness = steel.youngsModulus() * (1 - nu) / ((1 + nu) * (1 - 2 * nu));
    double step = INCREMENTS * PATH.cell() / Math.sqrt(stiffness / MASS_DENSITY);
    double initial = inputs.getOrDefault(INITIAL, TABLE_INITIAL);
    return Map.ofEntries(
        Map.entry(INITIAL, initial),
        Map.entry(CRITICAL, inputs.getOrDefault(CRITICAL, TABLE_CRITICAL)),
        Map.entry(FAILURE, inputs.getOrDefault(FAILURE, 0.15 + 2 * initial)),
        Map.entry("density", MASS_DENSITY),
        Map.entry("pressure_time", timeScale * step),
        Map.entry("tension_time", timeScale * Math.max(step, quasiStaticTime(pipe))));
  }

  /**
   * The time in which the pipe's inertia, ρ L a / 2 at the greatest acceleration a, stays small.
   */
  private static double quasiStaticTime(CrackedPipe pipe) {
    double acceleration = SMOOTH_STEP_ACCELERATION * PipeDeck.travel(pipe);
    double inertia = MASS_DENSITY * PipeMesh.length(pipe) * acceleration / 2;
    return Math.sqrt(inertia / (INERTIA_AIMED_AT * pipe.material().proofStress()));
  }

  @Override
  public List<DeckFile> deck(Map<String, Double> inputs) {
    CrackedPipe pipe = pipe(inputs);
    PipeMesh mesh = mesh(pipe);
    DeckText nodes =
        PipeDeck.mesh(mesh, brick -> "C3D8R", new Gauges(pipe, mesh))
            .elementSet("CRACKPATH", crackPath(pipe, mesh));
    return List.of(
        DeckFile.text("job.inp", filled(inputs)),
        DeckFile.text("mesh.inp", nodes.toString()),
        DeckFile.text("plastic.inp", PipeDeck.evenPlastic(pipe.material())),
        DeckFile.text(
            "pressure.inp",
            pipe.pressure() > 0
                ? Template.parse("pressure.inp", PRESSURE_STEP).fill(values(inputs))
                : "** No pressure.\n"),
        DeckFile.text("extract.py", SCRIPT));
  }

  private static int cellCount(CrackedPipe pipe) {
    return PATH.cellsAhead(pipe.thickness() - pipe.flaw().depth());
  }

  /** The cells ahead of the tip at the flaw's centre. */
  private static int[] crackPath(CrackedPipe pipe, PipeMesh mesh) {
    double reach = (cellCount(pipe) + 0.5) * PATH.cell();
    double half = PATH.cell() / 2;
    return mesh
        .faces(
            at ->
                at.arc() == 0 && at.axial() < 3 * half && at.ahead() > -half && at.ahead() < reach)
        .stream()
        .mapToInt(PipeMesh.Face::brick)
        .toArray();
  }

  @Override
  public List<Command> commands(Map<String, Double> inputs, int cpus) {
    // Single precision would lose a step's hundreds of thousands of small increments.
    return List.of(
        new Command(List.of(program, "job=job", "double=both", "cpus=" + cpus, "interactive")),
        new Command(List.of(program, "python", "extract.py")));
  }

  @Override
  public List<String> resultFiles() {
    return List.of(STATUS, HISTORY);
  }

  @Override
  public String diagnose(Path folder) {
    try {
      return unfinished(folder).orElseGet(() -> RunFolder.lastLogLine(folder));
    } catch (InputException noStatus) {
      return RunFolder.lastLogLine(folder);
    }
  }

  private static Optional<String> unfinished(Path folder) {
    return SolverOutput.read(folder.resolve(STATUS), OutputFormat.ABAQUS_STA).unfinished();
  }

  @Override
  public Outcome collect(Map<String, Double> inputs, Path folder) {
    Optional<String> unfinished = unfinished(folder);
    if (unfinished.isPresent()) {
      return new Outcome.Failed(unfinished.get());
    }
    CrackedPipe pipe = pipe(inputs);
    SolverOutput history = SolverOutput.read(folder.resolve(HISTORY), OutputFormat.CSV);
    double[] time = history.wholeColumn("time");
    if (time[time.length - 1] < 0.999 * values(inputs).getOrDefault("tension_time", 0.0)) {
      return new Outcome.Failed(HISTORY + " ends before the tension step does");
    }
    Gauges gauges = new Gauges(pipe, mesh(pipe));
    Gauges.Displacements moved =
        (node, axis) -> history.wholeColumn("U" + (axis + 1) + "_" + (node + 1));
    Map<String, double[]> columns =
        gauges.columns(
            moved, history.wholeColumn("force_at_flaw"), gauges.opening(CELLS_BEHIND_TIP, moved));
    double[] left = history.wholeColumn("cells_left");
    columns.put(
        Curve.GROWTH,
        Arrays.stream(left).map(cells -> (cellCount(pipe) - cells) * PATH.cell()).toArray());
    Curve curve = new Curve(columns);
    String ending = left[left.length - 1] == 0 ? "flaw" : "strain-limit";
    return Plausibility.doubt(pipe, curve)
        .<Outcome>map(Outcome.Failed::new)
        .orElseGet(
            () -> new Outcome.Solved(Optional.of(curve), Map.of(), ending, warnings(history)));
  }

  /** Judged at the highest force, since the model may fly apart after it. */
  private static List<Warning> warnings(SolverOutput history) {
    double[] force = history.wholeColumn("force_at_flaw");
    int peak =
        IntStream.range(0, force.length)
            .reduce((one, other) -> force[other] > force[one] ? other : one)
            .orElseThrow();
    double allowed = MOST_STRAY_ENERGY * history.wholeColumn("ALLIE")[peak];
    String limit = Numbers.percent(MOST_STRAY_ENERGY);
    List<Warning> warnings = new ArrayList<>();
    double[] pulling = history.wholeColumn("force_at_end");
    // A mean, since ringing averages out and inertia does not.
    double inertia =
        IntStream.rangeClosed(3 * peak / 4, peak)
            .mapToDouble(row -> pulling[row] - force[row])
            .average()
            .orElseThrow();
    if (history.wholeColumn("ALLKE")[peak] > allowed
        || Math.abs(inertia) > MOST_INERTIA * force[peak]) {
      warnings.add(
          new Warning(
              "not-quasi-static",
              "Inertia affects the highest force, so its strain cannot be relied on. Raise time_scale."));
    }
    if (history.wholeColumn("ALLAE")[peak] > allowed) {
      warnings.add(
          new Warning(
              "hourglassing",
              "At the highest force, artificial energy is over " + limit + " of internal energy."));
    }
    if (history.wholeColumn("cells_left")[peak] == 0) {
      warnings.add(
          new Warning(
              "crack-left-fine-mesh",
              "The crack outgrew the 0.1 mm cells before the highest force, which is therefore too high."));
    }
    return warnings;
  }
}
