package org.ligament.solver.solid;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.ligament.common.InputException;
import org.ligament.common.Numbers;
import org.ligament.common.Sha256;
import org.ligament.pipe.CrackedPipe;
import org.ligament.solver.InputFault;
import org.ligament.solver.Parameter;
import org.ligament.solver.cracked.CrackedPipeInputs;
import org.ligament.solver.external.ExternalSolver;
import org.ligament.solver.external.Template;
import org.ligament.solver.solid.mesh.PipeMesh;

/** What the solid models of a pipe have in common: the built-in solver's inputs, and a deck. */
abstract class SolidPipeSolver implements ExternalSolver {
  private final CrackedPipeInputs reader;
  private final String deck;
  private final Template template;

  SolidPipeSolver(CrackedPipeInputs reader, String deck) {
    this.reader = reader;
    this.deck = deck;
    template = Template.parse("template", deck);
  }

  /** Faults of a pipe that the built-in solver would take. */
  abstract List<InputFault> faults(CrackedPipe pipe, Map<String, Double> inputs);

  /** The method, its revision and its settings. */
  abstract String method();

  final CrackedPipe pipe(Map<String, Double> inputs) {
    return reader.read(inputs);
  }

  /** What this solver's deck may name besides the inputs, the pressure and the end's travel. */
  abstract Map<String, Double> ownValues(CrackedPipe pipe, Map<String, Double> inputs);

  /** Everything that a placeholder may name. */
  final Map<String, Double> values(Map<String, Double> inputs) {
    CrackedPipe pipe = pipe(inputs);
    Map<String, Double> values = new HashMap<>(inputs);
    values.put("pressure", pipe.pressure());
    values.put("travel", PipeDeck.travel(pipe));
    values.putAll(ownValues(pipe, inputs));
    return values;
  }

  final String filled(Map<String, Double> inputs) {
    return template.fill(values(inputs));
  }

  @Override
  public Map<String, String> outputs() {
    return Map.of();
  }

  @Override
  public List<Parameter> parameters() {
    return reader.parameters();
  }

  @Override
  public List<InputFault> check(Map<String, Double> inputs) {
    List<InputFault> faults = new ArrayList<>(reader.check(inputs));
    if (!faults.isEmpty() || inputs.values().stream().anyMatch(value -> value.isNaN())) {
      return faults;
    }
    CrackedPipe pipe = pipe(inputs);
    if (pipe.flaw().length() > PipeMesh.longestFlaw(pipe)) {
      faults.add(
          new InputFault(
              "crack_length",
              "crack_length must be at most "
                  + Numbers.rounded(PipeMesh.longestFlaw(pipe), 4)
                  + " mm, to leave room for the mesh beyond the flaw's ends."));
    }
    if (pipe.flaw().length() < pipe.flaw().depth()) {
      faults.add(
          new InputFault(
              "crack_length", "crack_length must be at least crack_depth for the mesh."));
    }
    faults.addAll(faults(pipe, inputs));
    try {
      filled(inputs);
    } catch (InputException e) {
      e.problems().forEach(fault -> faults.add(new InputFault("template", fault.toString())));
    }
    return faults;
  }

  @Override
  public final String fingerprint() {
    return method() + " " + reader.fingerprint() + " " + Sha256.of(deck);
  }
}
