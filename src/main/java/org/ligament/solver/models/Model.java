package org.ligament.solver.models;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.ligament.common.Bundled;
import org.ligament.common.Internal;
import org.ligament.common.Warning;
import org.ligament.curve.Curve;
import org.ligament.expression.Function;
import org.ligament.solver.BuiltInSolver;
import org.ligament.solver.InputFault;
import org.ligament.solver.Outcome;
import org.ligament.solver.Parameter;

/**
 * A published assessment as a solver. A run gives every output whose inputs are all present, and
 * warns ({@code outside-validity}) where one of them is extrapolated.
 */
@Internal
public final class Model implements BuiltInSolver {
  /** The curve of a run, if its inputs are enough for one. */
  @FunctionalInterface
  interface History {
    Optional<Curve> of(Values at);
  }

  private final String kind;
  private final List<ModelFunction> functions;
  private final List<Input> inputs;
  private final History history;
  private final String settings;

  Model(String kind, List<Rule> rules, List<Output> outputs) {
    this(kind, rules, outputs, at -> Optional.empty(), "");
  }

  /** A model with a curve, and with settings that belong in its fingerprint. */
  Model(String kind, List<Rule> rules, List<Output> outputs, History history, String settings) {
    this.kind = kind;
    this.functions = outputs.stream().map(output -> new ModelFunction(output, rules)).toList();
    this.inputs = outputs.stream().flatMap(output -> output.inputs().stream()).distinct().toList();
    this.history = history;
    this.settings = settings;
  }

  /** Its name in a study's {@code [solver]} table. */
  public String kind() {
    return kind;
  }

  /** Each output as a function for expressions, by name. */
  public Map<String, Function> functions() {
    Map<String, Function> byName = new LinkedHashMap<>();
    functions.forEach(function -> byName.put(function.output().name(), function));
    return byName;
  }

  @Override
  public List<Parameter> parameters() {
    return inputs.stream().map(in -> new Parameter(in.name(), in.unit(), isRequired(in))).toList();
  }

  private boolean isRequired(Input input) {
    return input.fallback().isEmpty()
        && functions.stream().allMatch(function -> function.output().inputs().contains(input));
  }

  @Override
  public List<InputFault> check(Map<String, Double> given) {
    List<ModelFunction> usable = usable(given.keySet());
    Set<InputFault> faults = new LinkedHashSet<>();
    usable.forEach(function -> faults.addAll(function.faults(arguments(function, given))));
    for (String name : given.keySet()) {
      if (usable.stream().noneMatch(function -> function.parameters().contains(name))) {
        faults.add(new InputFault(name, whyUnused(name, given.keySet())));
      }
    }
    if (given.isEmpty() && usable.isEmpty()) {
      faults.add(new InputFault(inputs.get(0).name(), kind + " was given no inputs."));
    }
    return List.copyOf(faults);
  }

  private String whyUnused(String input, Set<String> given) {
    return functions.stream()
        .filter(function -> function.parameters().contains(input))
        .min(Comparator.comparingInt(function -> missing(function, given).size()))
        .map(
            nearest ->
                input
                    + " has no effect: "
                    + nearest.output().name()
                    + " also needs "
                    + String.join(", ", missing(nearest, given))
                    + ".")
        .orElse(kind + " has no input \"" + input + "\".");
  }

  private List<ModelFunction> usable(Set<String> given) {
    return functions.stream().filter(function -> missing(function, given).isEmpty()).toList();
  }

  private static List<String> missing(ModelFunction function, Set<String> given) {
    return function.output().inputs().stream()
        .filter(input -> input.fallback().isEmpty() && !given.contains(input.name()))
        .map(Input::name)
        .toList();
  }

  private static double[] arguments(ModelFunction function, Map<String, Double> given) {
    Values at = Values.of(function.output().inputs(), given);
    return function.output().inputs().stream().mapToDouble(at::get).toArray();
  }

  @Override
  public Outcome solve(Map<String, Double> given) {
    List<InputFault> faults = check(given);
    if (!faults.isEmpty()) {
      return new Outcome.Failed(
          faults.stream().map(InputFault::message).collect(Collectors.joining(" ")));
    }
    Map<String, Double> values = new LinkedHashMap<>();
    Map<String, List<String>> affected = new LinkedHashMap<>();
    for (ModelFunction function : usable(given.keySet())) {
      double[] arguments = arguments(function, given);
      double value = function.apply(arguments);
      if (Double.isFinite(value)) {
        values.put(function.output().name(), value);
        for (String how : function.extrapolations(arguments)) {
          affected.computeIfAbsent(how, unused -> new ArrayList<>()).add(function.output().name());
        }
      }
    }
    if (values.isEmpty()) {
      return new Outcome.Failed("the equations of " + kind + " have no value at this point.");
    }
    List<Warning> warnings = new ArrayList<>();
    affected.forEach(
        (how, outputs) -> {
          String what = outputs.size() == values.size() ? kind : String.join(", ", outputs);
          warnings.add(new Warning("outside-validity", how + ", extrapolates " + what + "."));
        });
    return new Outcome.Solved(history.of(Values.of(inputs, given)), values, "", warnings);
  }

  @Override
  public boolean isClosedForm() {
    return true;
  }

  @Override
  public Set<String> criteria() {
    return Set.of();
  }

  @Override
  public Map<String, String> outputs() {
    Map<String, String> units = new LinkedHashMap<>();
    functions.forEach(function -> units.put(function.output().name(), function.output().unit()));
    return units;
  }

  @Override
  public List<String> inputsNeededFor(String output) {
    return functions.stream()
        .filter(function -> function.output().name().equals(output))
        .flatMap(function -> missing(function, Set.of()).stream())
        .toList();
  }

  @Override
  public String fingerprint() {
    return String.join(" ", kind, Bundled.version(), settings);
  }
}
