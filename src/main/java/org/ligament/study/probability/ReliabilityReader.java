package org.ligament.study.probability;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.ligament.common.Spelling;
import org.ligament.expression.Expression;
import org.ligament.expression.Scope;
import org.ligament.study.probability.JointModel.Correlation;
import org.ligament.study.toml.Section;

/** Reads the reliability tables. {@link ReliabilityAudit} then tries their values. */
final class ReliabilityReader {
  private static final int MOST_VARIABLES = 1000;
  private static final int MOST_QUANTITIES = 1000;

  private static final int LONGEST_CHAIN = 50;

  private final Section variables;
  private final Section definitions;
  private final Section table;
  private final Scope known;
  private final Map<String, List<String>> signatures;
  private final Set<String> names = new LinkedHashSet<>();
  private final Set<String> missedShares = new LinkedHashSet<>();
  private final Map<String, Expression> quantities = new LinkedHashMap<>();

  /** Of the variables and quantities. */
  private final Map<String, String> units = new HashMap<>();

  ReliabilityReader(Section root, Scope known, Map<String, List<String>> signatures) {
    this.variables = root.tableOrEmpty("variables");
    this.definitions = root.tableOrEmpty("quantities");
    this.table = root.tableOrEmpty("reliability");
    this.known = known;
    this.signatures = signatures;
  }

  Optional<ReliabilityStudy> read() {
    if (variables.keys().size() > MOST_VARIABLES || definitions.keys().size() > MOST_QUANTITIES) {
      variables.problem(
          "a study may have "
              + MOST_VARIABLES
              + " variables and "
              + MOST_QUANTITIES
              + " quantities at most.");
      List.of(variables, definitions, table).forEach(Section::ignoreRest);
      return Optional.empty();
    }
    Section swept = table.tableOrEmpty("sweep");
    List<Map<String, Double>> sweep = Sweep.read(swept).orElse(List.of(Map.of()));
    declareNames(swept);
    readQuantities();
    VariableReader reader = new VariableReader(names, signatures);
    List<VariableSpec> specs = new ArrayList<>();
    for (String name : variables.keys()) {
      variables.table(name).flatMap(entry -> reader.read(name, entry)).ifPresent(specs::add);
    }
    specs.forEach(spec -> units.put(spec.name(), spec.unit()));
    if (variables.keys().isEmpty()) {
      table.problem("limit_state", "there is no random variable. Add one under [variables].");
    }
    ReliabilityStudy.Question question = question();
    List<String> shared = question.members().map(MemberSpec::shared).orElse(List.of());
    JointModel model = new JointModel(ordered(specs, shared), correlations());
    // A wrong option leaves the problem whole, so that its own mistakes can still be found.
    boolean whole = Stream.of(variables, definitions, table).allMatch(Section::isSound);
    ReliabilityStudy study =
        new ReliabilityStudy(
            model, quantities, question, Options.read(table), sweep, reader.warnings());
    whole = whole && usesAreSound(study, swept);
    boolean inRange = new ReliabilityAudit(study, known, variables, table).passes(whole);
    return whole && inRange ? Optional.of(study) : Optional.empty();
  }

  private void declareNames(Section swept) {
    names.addAll(known.constants().keySet());
    names.addAll(swept.keys());
    for (Section section : List.of(variables, definitions)) {
      for (String name : section.keys()) {
        if (name.equals("pi") || !names.add(name)) {
          section.problem(name, "the name is taken by a constant, a swept constant or a variable.");
        }
      }
    }
    for (String name : variables.keys()) {
      if (variables.isTable(name) && variables.tableOrEmpty(name).has("detection")) {
        String missed = name + VariableSpec.MISSED;
        if (!names.add(missed)) {
          variables.problem(
              name, missed + " is the share that its detection misses. Rename the other use.");
        }
        missedShares.add(missed);
      }
    }
  }

  private void readQuantities() {
    for (String name : definitions.keys()) {
      measure(definitions, name)
          .ifPresent(
              found -> {
                quantities.put(name, found.expression());
                units.put(name, found.unit());
              });
    }
    Set<String> settled = new LinkedHashSet<>();
    for (int depth = 0; depth < LONGEST_CHAIN; depth++) {
      settled.addAll(
          quantities.entrySet().stream()
              .filter(
                  q ->
                      q.getValue().names().stream()
                          .filter(quantities::containsKey)
                          .allMatch(settled::contains))
              .map(Map.Entry::getKey)
              .toList());
    }
    List<String> unsettled =
        quantities.keySet().stream().filter(name -> !settled.contains(name)).toList();
    if (!unsettled.isEmpty()) {
      definitions.problem(
          unsettled.get(0),
          "it depends on a circle of quantities, or on a chain of more than "
              + LONGEST_CHAIN
              + ".");
      unsettled.forEach(quantities::remove);
    }
  }

  private ReliabilityStudy.Question question() {
    Map<String, Measure> outputs = new LinkedHashMap<>();
    if (table.isTable("outputs")) {
      Section listed = table.tableOrEmpty("outputs");
      for (String name : listed.keys()) {
        measure(listed, name).ifPresent(output -> outputs.put(name, withOwnUnit(output)));
      }
    } else if (table.has("outputs")) {
      table
          .choices("outputs", names)
          .orElse(List.of())
          .forEach(
              name ->
                  table
                      .attempt("outputs", () -> Expression.parse(Expression.quote(name)))
                      .ifPresent(e -> outputs.put(name, withOwnUnit(new Measure(e, "")))));
    }
    Optional<Expression> limitState = Optional.empty();
    if (table.has("limit_state") || outputs.isEmpty()) {
      table.require("limit_state");
      limitState = table.expression("limit_state", names, signatures);
    }
    return new ReliabilityStudy.Question(
        limitState, table.table("members").flatMap(this::members), outputs);
  }

  /** An expression by itself, or as {@code { value = "...", unit = "mm" }}. */
  private Optional<Measure> measure(Section section, String key) {
    if (!section.isTable(key)) {
      return section.expression(key, names, signatures).map(value -> new Measure(value, ""));
    }
    Section entry = section.tableOrEmpty(key);
    entry.require("value");
    String unit = entry.text("unit").orElse("");
    return entry.expression("value", names, signatures).map(value -> new Measure(value, unit));
  }

  /** An output that only names a variable or quantity has its unit, unless it gives another. */
  private Measure withOwnUnit(Measure output) {
    String named = output.expression().asName().map(units::get).orElse("");
    return output.unit().isEmpty() ? new Measure(output.expression(), named) : output;
  }

  private Optional<MemberSpec> members(Section members) {
    boolean poisson = members.has("expected");
    if (poisson && members.has("count")) {
      members.problem("count", "give count or expected, not both.");
    }
    String key = poisson ? "expected" : "count";
    members.require(key);
    List<String> shared =
        members.has("shared")
            ? members.choices("shared", variables.keys()).orElse(List.of())
            : List.of();
    return fixedExpression(members, key).map(number -> new MemberSpec(number, poisson, shared));
  }

  private List<Correlation> correlations() {
    List<Correlation> correlations = new ArrayList<>();
    for (Section entry : table.tables("correlations")) {
      entry.require("between", "value");
      Optional<List<String>> pair = entry.choices("between", variables.keys());
      Optional<Expression> value = fixedExpression(entry, "value");
      if (pair.isPresent() && pair.get().size() != 2) {
        entry.problem("between", "name two variables, as [\"depth\", \"length\"].");
      } else if (pair.isPresent() && value.isPresent()) {
        correlations.add(new Correlation(pair.get().get(0), pair.get().get(1), value.get()));
      }
    }
    return correlations;
  }

  /** An expression that no random variable enters. */
  private Optional<Expression> fixedExpression(Section section, String key) {
    Optional<Expression> expression = section.expression(key, names, signatures);
    if (!randomIn(expression.stream().toList()).isEmpty()) {
      section.problem(key, "it cannot depend on a random variable.");
      return Optional.empty();
    }
    return expression;
  }

  private List<String> randomIn(List<Expression> expressions) {
    List<String> random = variables.keys();
    return Uses.of(expressions, quantities).names().stream().filter(random::contains).toList();
  }

  /** In the file's order, but with shared variables first and each after those that it needs. */
  private List<VariableSpec> ordered(List<VariableSpec> specs, List<String> shared) {
    Map<VariableSpec, List<String>> waiting = new LinkedHashMap<>();
    for (boolean first : new boolean[] {true, false}) {
      specs.stream()
          .filter(spec -> shared.contains(spec.name()) == first)
          .forEach(spec -> waiting.put(spec, randomIn(List.copyOf(spec.parameters().values()))));
    }
    waiting.forEach(this::checkDependence);
    Set<String> unplaced = new LinkedHashSet<>(specs.stream().map(VariableSpec::name).toList());
    List<VariableSpec> ordered = new ArrayList<>();
    while (!waiting.isEmpty()) {
      Optional<VariableSpec> next =
          waiting.entrySet().stream()
              .filter(entry -> entry.getValue().stream().noneMatch(unplaced::contains))
              .map(Map.Entry::getKey)
              .findFirst();
      if (next.isEmpty()) {
        variables.problem(
            unplaced.iterator().next(),
            "the parameters of "
                + String.join(", ", unplaced)
                + " depend on each other in a circle.");
        break;
      }
      waiting.remove(next.get());
      unplaced.remove(next.get().name());
      ordered.add(next.get());
    }
    return ordered;
  }

  private void checkDependence(VariableSpec spec, List<String> parents) {
    Section entry = variables.tableOrEmpty(spec.name());
    List<String> seen = randomIn(spec.detection().stream().toList());
    if (spec.detection().isPresent()
        && !(parents.isEmpty() && List.of(spec.name()).containsAll(seen))) {
      entry.problem(
          "detection",
          "it may depend only on " + spec.name() + " itself, whose parameters must be fixed.");
    }
    if (spec.detection().isPresent()) {
      Uses.of(spec.single().expressions(), quantities).names().stream()
          .filter(missedShares::contains)
          .forEach(
              share ->
                  entry.problem(
                      "a variable with detection cannot depend on "
                          + share
                          + ", except in maximum_of or minimum_of."));
    }
  }

  private boolean isComparison(Expression expression) {
    return expression
        .asName()
        .map(quantities::get)
        .map(this::isComparison)
        .orElse(expression.isComparison());
  }

  private boolean usesAreSound(ReliabilityStudy study, Section swept) {
    boolean fixed = study.limitState().filter(g -> randomIn(List.of(g)).isEmpty()).isPresent();
    if (fixed) {
      table.problem("limit_state", "it uses no random variable.");
    }
    boolean compares = study.limitState().filter(this::isComparison).isPresent();
    if (compares) {
      table.problem(
          "limit_state",
          "a comparison does not say which side fails. Write capacity - load, which fails where it"
              + " is zero or negative.");
    }
    // A constant can also reach a response, as an input of the solver.
    boolean callsUnknown = !known.functions().keySet().containsAll(study.functionsCalled());
    for (String name : swept.keys()) {
      boolean declared = known.constants().containsKey(name);
      if (!study.namesUsed().contains(name) && !(declared && callsUnknown)) {
        String hint = declared ? "" : Spelling.hint(name, known.constants().keySet());
        swept.problem(name, "nothing in the problem uses a constant of this name." + hint);
      }
    }
    return !fixed && !compares && swept.isSound();
  }
}
