package org.ligament.solver.solid.plate;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.ligament.common.Bundled;
import org.ligament.common.Numbers;
import org.ligament.common.Sha256;
import org.ligament.curve.io.OutputFormat;
import org.ligament.curve.io.SolverOutput;
import org.ligament.pipe.estimation.NotchedPlate;
import org.ligament.pipe.estimation.RambergOsgood;
import org.ligament.solver.InputFault;
import org.ligament.solver.Outcome;
import org.ligament.solver.Parameter;
import org.ligament.solver.cracked.InputCheck;
import org.ligament.solver.external.DeckFile;
import org.ligament.solver.external.Template;
import org.ligament.solver.solid.Calculix;
import org.ligament.solver.solid.CalculixJob;

/** J of a double-edge-notched plate, by deformation theory at small strain. */
public final class PlateSolver implements CalculixJob {
  /** Raise this with any change to the mesh or the integral. */
  private static final int REVISION = 1;

  private static final String DECK = Bundled.text("templates/calculix/plate.inp");
  private static final Template TEMPLATE = Template.parse("plate.inp", DECK);

  private static final String WIDTH = "half_width";
  private static final String DEPTH = "crack_depth";
  private static final String MODULUS = "youngs_modulus";
  private static final String POISSON = "poisson_ratio";
  private static final String YIELD = "yield_stress";
  private static final String ALPHA = "ramberg_osgood_alpha";
  private static final String EXPONENT = "ramberg_osgood_exponent";
  private static final String STRESS = "stress";
  private static final String PLANE_STRAIN = "plane_strain";

  /** How far J may differ between a ring near the tip and one far from it. */
  private static final double PATH_DEPENDENCE = 0.03;

  private final int sectors;
  private final String program;

  /** A solver whose mesh has {@code sectors} elements in each 45° about the tip. */
  public PlateSolver(int sectors, String program) {
    this.sectors = sectors;
    this.program = program;
  }

  @Override
  public List<Parameter> parameters() {
    return List.of(
        Parameter.required(WIDTH, "mm"),
        Parameter.required(DEPTH, "mm"),
        Parameter.required(MODULUS, "MPa"),
        Parameter.optional(POISSON, ""),
        Parameter.required(YIELD, "MPa"),
        Parameter.required(ALPHA, ""),
        Parameter.required(EXPONENT, ""),
        Parameter.required(STRESS, "MPa"),
        Parameter.required(PLANE_STRAIN, ""));
  }

  @Override
  public List<InputFault> check(Map<String, Double> inputs) {
    InputCheck in = new InputCheck(inputs);
    double width = inputs.getOrDefault(WIDTH, Double.NaN);
    for (String name : List.of(WIDTH, YIELD, ALPHA, STRESS)) {
      in.rule(name, value -> value > 0, "it must be above 0");
    }
    in.rule(
        DEPTH,
        depth -> !(width > 0) || (depth >= 0.02 * width && depth <= 0.98 * width),
        "it must be from 0.02 to 0.98 of " + WIDTH);
    in.rule(
        MODULUS, modulus -> modulus >= 1e3 && modulus <= 1e7, "it must be in MPa, such as 200000");
    in.rule(POISSON, nu -> nu >= 0 && nu < 0.5, "it must be from 0 to below 0.5");
    in.rule(EXPONENT, n -> n > 1 && n <= 20, "it must be above 1 and at most 20");
    in.rule(PLANE_STRAIN, flag -> flag == 0 || flag == 1, "it must be 1, or 0 for plane stress");
    return in.faults();
  }

  @Override
  public Set<String> criteria() {
    return Set.of();
  }

  @Override
  public Map<String, String> outputs() {
    Map<String, String> outputs = new LinkedHashMap<>();
    outputs.put("plate_j", "N/mm");
    outputs.put("plate_h1", "");
    return outputs;
  }

  @Override
  public String fingerprint() {
    return "calculix-plate " + REVISION + " " + sectors + " " + program + " " + Sha256.of(DECK);
  }

  private static double input(Map<String, Double> inputs, String name) {
    return inputs.getOrDefault(name, name.equals(POISSON) ? 0.3 : Double.NaN);
  }

  private static NotchedPlate plate(Map<String, Double> inputs) {
    return new NotchedPlate(
        input(inputs, WIDTH),
        input(inputs, DEPTH),
        new RambergOsgood(
            input(inputs, MODULUS),
            input(inputs, YIELD),
            input(inputs, ALPHA),
            input(inputs, EXPONENT)),
        input(inputs, POISSON),
        input(inputs, PLANE_STRAIN) == 1);
  }

  @Override
  public List<DeckFile> deck(Map<String, Double> inputs) {
    NotchedPlate plate = plate(inputs);
    PlateMesh mesh = new PlateMesh(plate, sectors);
    PlateLoading loading = new PlateLoading(plate, input(inputs, STRESS));
    Map<String, Double> values = new HashMap<>(inputs);
    values.put(POISSON, plate.poissonRatio());
    values.put("section_thickness", 0.002 * mesh.reach());
    values.put("end_time", (double) loading.steps());
    return List.of(
        DeckFile.text(Calculix.DECK, TEMPLATE.fill(values)),
        DeckFile.text("mesh.inp", mesh.text()),
        DeckFile.text("plastic.inp", loading.plastic()),
        DeckFile.text("steps.inp", loading.amplitude()));
  }

  @Override
  public String program() {
    return program;
  }

  @Override
  public Outcome collect(Map<String, Double> inputs, Path folder) {
    Optional<String> error = Calculix.error(folder);
    if (error.isPresent()) {
      return new Outcome.Failed(error.get());
    }
    SolverOutput output =
        SolverOutput.read(folder.resolve(Calculix.RESULTS), OutputFormat.CALCULIX_DAT);
    NotchedPlate plate = plate(inputs);
    double stress = input(inputs, STRESS);
    double[] time = output.column("time");
    if (output.unfinished().isPresent()
        || time[time.length - 1] != new PlateLoading(plate, stress).steps()) {
      return new Outcome.Failed("CalculiX stopped before the whole load was on");
    }
    PlateMesh mesh = new PlateMesh(plate, sectors);
    DomainIntegral integral = new DomainIntegral(plate, mesh, output);
    double j = integral.between(0.3 * mesh.reach(), mesh.reach());
    double nearer = integral.between(0.1 * mesh.reach(), 0.3 * mesh.reach());
    if (!(j > 0 && Math.abs(nearer / j - 1) < PATH_DEPENDENCE)) {
      return new Outcome.Failed(
          "J depends on the path: "
              + Numbers.rounded(nearer, 4)
              + " near the tip, "
              + Numbers.rounded(j, 4)
              + " further out");
    }
    Map<String, Double> values = new LinkedHashMap<>(Map.of("plate_j", j));
    // Below this, the error of the elastic equation would show in h1.
    if (j > 100 * plate.elasticJ(stress)) {
      values.put("plate_h1", (j - plate.elasticJ(stress)) / plate.plasticJ(stress, 1));
    }
    return new Outcome.Solved(Optional.empty(), values, "", Calculix.warnings(folder));
  }
}
