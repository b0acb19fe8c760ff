package org.ligament.study.probability;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.ligament.common.Warning;
import org.ligament.expression.Expression;
import org.ligament.expression.Scope;
import org.ligament.reliability.Method;
import org.ligament.study.toml.Section;

/** The tables {@code [variables]}, {@code [quantities]} and {@code [reliability]}, found sound. */
public final class ReliabilityStudy {
  /** What the study asks for: either part may be absent. */
  record Question(
      Optional<Expression> limitState,
      Optional<MemberSpec> members,
      Map<String, Measure> outputs) {}

  private final JointModel model;
  private final Map<String, Expression> quantities;
  private final Question question;
  private final Options options;

  private final List<Map<String, Double>> sweep;
  private final List<Warning> warnings;

  ReliabilityStudy(
      JointModel model,
      Map<String, Expression> quantities,
      Question question,
      Options options,
      List<Map<String, Double>> sweep,
      List<Warning> warnings) {
    this.model = model;
    this.quantities = quantities;
    this.question = question;
    this.options = options;

    this.sweep = sweep;
    this.warnings = warnings;
  }

  /**
   * Reads the tables and records every mistake in them.
   *
   * @param known the constants, and those functions that exist before anything is solved
   * @param signatures of every function, surfaces and responses included
   * @return nothing if the study has no such tables, or they have a mistake
   */
  public static Optional<ReliabilityStudy> read(
      Section root, Scope known, Map<String, List<String>> signatures) {
    boolean any = root.has("variables");
    any |= root.has("quantities");
    any |= root.has("reliability");
    return any ? new ReliabilityReader(root, known, signatures).read() : Optional.empty();
  }

  /** The problem for the constants and functions of a scope, on up to {@code jobs} threads. */
  public ReliabilityCase at(Scope scope, int jobs) {
    return new ReliabilityCase(this, model, scope, jobs);
  }

  /**
   * Solves by every method at every point of the sweep.
   *
   * @param scopes gives the scope, with every function, with some constants changed
   * @param solvedAt for each surface fitted to the study's runs, the constants that those runs used
   */
  public ReliabilityResult run(
      Function<Map<String, Double>, Scope> scopes, Map<String, List<String>> solvedAt, int jobs) {
    return new ReliabilityResult(
        this,
        sweep.stream()
            .map(at -> new PointAnalysis(new Setting(this, at, scopes, jobs)).inFull(solvedAt))
            .toList());
  }

  /** Records any parameter that is out of range at other points than those of the sweep. */
  public void audit(Section root, Scope known, List<Map<String, Double>> points) {
    ReliabilityStudy there =
        new ReliabilityStudy(model, quantities, question, options, points, warnings);
    Section variables = root.tableOrEmpty("variables");
    new ReliabilityAudit(there, known, variables, root.tableOrEmpty("reliability")).passes(true);
  }

  /** One method at any constants, with every check but without outputs or sensitivities. */
  public SweepPoint analyse(
      Map<String, Double> at,
      Method method,
      Function<Map<String, Double>, Scope> scopes,
      int jobs) {
    return new PointAnalysis(new Setting(this, at, scopes, jobs)).by(method);
  }

  /** The swept constants at each point of their grid; one empty point if nothing is swept. */
  public List<Map<String, Double>> sweep() {
    return sweep;
  }

  public List<String> sweptNames() {
    return List.copyOf(sweep.get(0).keySet());
  }

  public Optional<Expression> limitState() {
    return question.limitState();
  }

  public Map<String, Expression> quantities() {
    return quantities;
  }

  public Set<String> outputNames() {
    return outputs().keySet();
  }

  /** The unit of one of the outputs, or empty. */
  public String unitOfOutput(String name) {
    return Objects.requireNonNull(outputs().get(name)).unit();
  }

  public List<Method> methods() {
    return options.methods();
  }

  public long seed() {
    return options.seed();
  }

  public Optional<Double> targetPf() {
    return options.targetPf();
  }

  /** The surfaces, responses and models that any of its expressions calls. */
  public Set<String> functionsCalled() {
    return uses().functions();
  }

  /** The constants, variables and quantities that any of its expressions names. */
  Set<String> namesUsed() {
    return uses().names();
  }

  /**
   * The constants, variables, quantities and functions that bear on pf, and not only on outputs.
   */
  public Set<String> namesBehindPf() {
    Uses uses = Uses.of(model.behind(rootsOfPf(), quantities), quantities);
    Set<String> names = new LinkedHashSet<>(uses.names());
    names.addAll(uses.functions());
    return names;
  }

  /** The limit state and the members, from which all else that bears on pf is reached. */
  List<Expression> rootsOfPf() {
    List<Expression> roots = new ArrayList<>(limitState().stream().toList());
    members().ifPresent(members -> roots.addAll(members.expressions()));
    return roots;
  }

  private Uses uses() {
    List<Expression> all = new ArrayList<>(model.expressions());
    question.limitState().ifPresent(all::add);
    question.members().ifPresent(members -> all.add(members.number()));
    question.outputs().values().forEach(output -> all.add(output.expression()));
    return Uses.of(all, quantities);
  }

  JointModel model() {
    return model;
  }

  Optional<MemberSpec> members() {
    return question.members();
  }

  Map<String, Measure> outputs() {
    return question.outputs();
  }

  Options options() {
    return options;
  }

  List<Warning> warnings() {
    return warnings;
  }
}
