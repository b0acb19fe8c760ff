package org.ligament.solver.linespring;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import org.ligament.common.AnalysisException;
import org.ligament.common.InputException;
import org.ligament.common.Internal;
import org.ligament.common.Numbers;
import org.ligament.common.Warning;
import org.ligament.curve.Criterion;
import org.ligament.pipe.CrackedPipe;
import org.ligament.solver.BuiltInSolver;
import org.ligament.solver.InputFault;
import org.ligament.solver.Outcome;
import org.ligament.solver.Parameter;
import org.ligament.solver.cracked.CrackedPipeInputs;

/**
 * Follows a cracked pipe to failure with shell and line-spring finite elements.
 *
 * <p>A solved run has a curve of strain, force, CTOD, CMOD, growth and J. Its ending is {@code
 * flaw}, {@code pipe-body-necking}, {@code wall-penetration} or {@code strain-limit}.
 */
public final class LineSpringSolver implements BuiltInSolver {
  /** Raise this with any change that moves results, so that stored runs are solved again. */
  private static final int REVISION = 2;

  private static final double DEEPEST = 0.9;
  private static final double LONGEST = 0.9;
  private static final double FINEST = 4;

  private final CrackedPipeInputs reader;
  private final double refinement;

  /** The solver on its standard mesh and steps. */
  public LineSpringSolver() {
    this(CrackedPipeInputs.DEFAULT, 1);
  }

  private LineSpringSolver(CrackedPipeInputs reader, double refinement) {
    this.reader = reader;
    this.refinement = refinement;
  }

  /** With elements and steps smaller by a factor from 1 to 4. */
  public LineSpringSolver withRefinement(double factor) {
    if (!(factor >= 1 && factor <= FINEST)) {
      throw new InputException(
          "refinement must be from 1 to 4, not " + Numbers.exact(factor) + ".");
    }
    return new LineSpringSolver(reader, factor);
  }

  /** With the flaw shape and flow curve that go with named inputs. */
  @Internal
  public LineSpringSolver reading(CrackedPipeInputs inputs) {
    return new LineSpringSolver(inputs, refinement);
  }

  /** Solves one pipe. */
  public Outcome solve(CrackedPipe pipe) {
    List<InputFault> faults = beyondTheMethod(pipe);
    if (!faults.isEmpty()) {
      return new Outcome.Failed(faults.get(0).message());
    }
    try {
      PipeModel model = new PipeModel(pipe, Mesh.of(pipe, refinement), LigamentLaw.DERIVED);
      Analysis analysis = Analysis.of(pipe, model, refinement);
      List<Warning> warnings = new ArrayList<>(ValidatedRange.warnings(pipe));
      if (analysis.passesLocalLimitAfterPeak(pipe)) {
        warnings.add(
            new Warning(
                "local-limit-after-peak",
                "The CTOD reaches its local limit only after maximum load, so the pipe has failed before the local-ctod strain. Use the max-load strain there."));
      }
      return new Outcome.Solved(
          Optional.of(DenseCurve.of(pipe, analysis.steps())),
          CrackedPipeInputs.ctodLimits(pipe),
          analysis.ending().label(),
          warnings);
    } catch (AnalysisException e) {
      return new Outcome.Failed(String.valueOf(e.getMessage()));
    }
  }

  @Override
  public Outcome solve(Map<String, Double> inputs) {
    List<InputFault> faults = reader.check(inputs);
    return faults.isEmpty()
        ? solve(reader.read(inputs))
        : new Outcome.Failed(faults.get(0).message());
  }

  @Override
  public List<Parameter> parameters() {
    return reader.parameters();
  }

  @Override
  public List<InputFault> check(Map<String, Double> inputs) {
    List<InputFault> faults = reader.check(inputs);
    return faults.isEmpty() ? beyondTheMethod(reader.read(inputs)) : faults;
  }

  private static List<InputFault> beyondTheMethod(CrackedPipe pipe) {
    List<InputFault> faults = new ArrayList<>();
    if (pipe.flaw().depth() > DEEPEST * pipe.thickness()) {
      faults.add(tooLarge("crack_depth", pipe.flaw().depth(), DEEPEST, "wall"));
    }
    if (pipe.flaw().length() > LONGEST * Math.PI * pipe.diameter()) {
      faults.add(tooLarge("crack_length", pipe.flaw().length(), LONGEST, "circumference"));
    }
    return faults;
  }

  private static InputFault tooLarge(String input, double value, double share, String whole) {
    return new InputFault(
        input,
        input
            + " is "
            + Numbers.rounded(value, 6)
            + ", but line-springs take at most "
            + Numbers.percent(share)
            + " of the "
            + whole
            + ".");
  }

  @Override
  public Set<String> criteria() {
    return new LinkedHashSet<>(
        List.of("max-load", "local-ctod", "initiation", "ctod", "growth", "strain"));
  }

  @Override
  public Map<String, String> outputs() {
    return new TreeMap<>(Map.of(Criterion.LOCAL_CTOD_LIMIT, "mm", Criterion.INITIATION_CTOD, "mm"));
  }

  @Internal
  @Override
  public Optional<String> limits() {
    return Optional.of(
        "Shell and line-spring elements, without weld mismatch, misalignment, residual stress or"
            + " brittle fracture. Their CTOD is mostly below that of solid models, which is the unsafe"
            + " side: see docs/line-spring-validation.md.");
  }

  @Override
  public String fingerprint() {
    return "line-spring " + REVISION + " " + Numbers.exact(refinement) + " " + reader.fingerprint();
  }
}
