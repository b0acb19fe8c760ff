package org.ligament.study.calibration;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.ligament.calibration.Adjustable;
import org.ligament.calibration.Calibration;
import org.ligament.common.Spelling;
import org.ligament.expression.Expression;
import org.ligament.expression.Scope;
import org.ligament.reliability.Method;
import org.ligament.study.calibration.CalibrationPlan.Case;
import org.ligament.study.calibration.CalibrationPlan.Goal;
import org.ligament.study.probability.ReliabilityStudy;
import org.ligament.study.probability.Sweep;
import org.ligament.study.toml.Section;

/** Reads one table under {@code [calibrations]}. */
final class CalibrationReader {
  private static final String UNKNOWNS = "solve_for";
  private static final String CASES = "cases";
  private static final String SWEEP = "sweep";
  private static final String TARGET = "target_pf";
  private static final String WEIGHT = "weight";
  private static final int MOST_UNKNOWNS = 20;
  private static final int MOST_PROBLEMS = 5000;

  private final Section table;
  private final ReliabilityStudy problem;
  private final Scope known;
  private final Set<String> effective;
  private final Set<String> declared = new LinkedHashSet<>();

  /**
   * @param effective the constants on which pf depends
   */
  CalibrationReader(Section table, ReliabilityStudy problem, Scope known, Set<String> effective) {
    this.table = table;
    this.problem = problem;
    this.known = known;
    this.effective = effective;
    declared.addAll(known.constants().keySet());
    declared.addAll(problem.sweptNames());
  }

  Optional<CalibrationPlan> read(String name) {
    List<Adjustable> unknowns = unknowns();
    List<Case> cases = cases();
    Goal goal = goal();
    Section swept = table.tableOrEmpty(SWEEP);
    List<Map<String, Double>> ownSweep = grid(swept);
    Optional<Expression> target = target(swept.keys());
    Method method = method();

    Set<String> set = new HashSet<>(table.tableOrEmpty(UNKNOWNS).keys());
    Set<String> inCases = new LinkedHashSet<>();
    cases.forEach(designCase -> inCases.addAll(designCase.constants().keySet()));
    inCases.forEach(constant -> claim(table, CASES, constant, set));
    for (String constant : swept.keys()) {
      claim(swept, constant, constant, set);
      if (target.isPresent() && !target.get().names().contains(constant)) {
        requireEffect(swept, constant);
      }
    }
    if (!table.isSound() || target.isEmpty()) {
      return Optional.empty();
    }
    List<Map<String, Double>> inherited = inherited(set);
    if ((long) inherited.size() * ownSweep.size() * cases.size() > MOST_PROBLEMS) {
      table.problem("sweep points times design cases may be at most " + MOST_PROBLEMS + ".");
      return Optional.empty();
    }
    List<Map<String, Double>> sweep = new ArrayList<>();
    inherited.forEach(outer -> ownSweep.forEach(inner -> sweep.add(merged(outer, inner))));
    CalibrationPlan plan =
        new CalibrationPlan(name, unknowns, goal, cases, target.get(), method, sweep);
    checkTarget(plan, inCases);
    return table.isSound() ? Optional.of(plan) : Optional.empty();
  }

  private List<Adjustable> unknowns() {
    table.require(UNKNOWNS);
    Section ranges = table.tableOrEmpty(UNKNOWNS);
    int count = ranges.keys().size();
    if (table.isTable(UNKNOWNS) && (count == 0 || count > MOST_UNKNOWNS)) {
      table.problem(UNKNOWNS, "name 1 to " + MOST_UNKNOWNS + " constants, as { depth = [1, 6] }.");
    } else if (count > 1 && !table.has(CASES)) {
      table.problem(UNKNOWNS, "one target fixes one constant. To fit several, give cases.");
    }
    List<Adjustable> unknowns = new ArrayList<>();
    for (String name : ranges.keys()) {
      Optional<List<Double>> range = ranges.numbers(name);
      requireEffect(ranges, name);
      if (range.isPresent() && range.get().size() != 2) {
        ranges.problem(name, "give the range in which to search, as [low, high].");
      } else if (range.isPresent()) {
        List<Double> ends = range.get();
        ranges
            .attempt(name, () -> new Adjustable(name, ends.get(0), ends.get(1)))
            .ifPresent(unknowns::add);
      }
    }
    return unknowns;
  }

  /** A table of lists is a grid of cases; a list of tables gives each case by itself. */
  private List<Case> cases() {
    if (!table.isList(CASES)) {
      Section lists = table.tableOrEmpty(CASES);
      lists.keys().forEach(name -> requireEffect(lists, name));
      return grid(lists).stream().map(constants -> new Case(constants, 1)).toList();
    }
    List<Case> cases = new ArrayList<>();
    for (Section entry : table.tables(CASES)) {
      Map<String, Double> constants = new LinkedHashMap<>();
      // A constant named weight keeps its meaning, and the cases then count alike.
      boolean weighted = !declared.contains(WEIGHT);
      for (String name : entry.keys()) {
        if (!(weighted && name.equals(WEIGHT))) {
          entry.number(name).ifPresent(value -> constants.put(name, value));
          requireEffect(entry, name);
        }
      }
      Optional<Double> weight =
          weighted ? entry.number(WEIGHT, w -> w > 0, "above 0") : Optional.empty();
      cases.add(new Case(constants, weight.orElse(1.0)));
    }
    if (cases.isEmpty()) {
      table.problem(CASES, "give at least one design case.");
    }
    return cases;
  }

  private Goal goal() {
    Optional<String> goal = table.choice("goal", List.of("closest", "within"));
    if (!table.has(CASES)) {
      goal.ifPresent(unused -> table.problem("goal", "a goal needs cases."));
      return Goal.EXACT;
    }
    return goal.orElse("").equals("within") ? Goal.WITHIN : Goal.CLOSEST;
  }

  private Optional<Expression> target(List<String> swept) {
    if (!table.has(TARGET) && problem.targetPf().isPresent()) {
      return problem.targetPf().map(Expression::of);
    }
    table.require(TARGET);
    Set<String> names = new LinkedHashSet<>(declared);
    names.addAll(swept);
    return table.expression(TARGET, names, Map.of());
  }

  private void checkTarget(CalibrationPlan plan, Set<String> inCases) {
    List<String> names = plan.target().names();
    if (names.stream().anyMatch(n -> inCases.contains(n) || plan.unknownNames().contains(n))) {
      table.problem(TARGET, "it cannot depend on an unknown or on a design case.");
    }
    for (int i = 0; i < plan.sweep().size() && table.isSound(); i++) {
      double pf = plan.target().evaluate(known.withConstants(plan.sweep().get(i)));
      table.attempt(TARGET, () -> Calibration.toTarget(pf));
    }
  }

  private Method method() {
    return table.choice("method", Method.labels()).map(Method::of).orElse(problem.methods().get(0));
  }

  /** The points of the study's own sweep, without the constants that this calibration sets. */
  private List<Map<String, Double>> inherited(Set<String> set) {
    Set<Map<String, Double>> points = new LinkedHashSet<>();
    for (Map<String, Double> point : problem.sweep()) {
      Map<String, Double> rest = new LinkedHashMap<>(point);
      rest.keySet().removeAll(set);
      points.add(rest);
    }
    return List.copyOf(points);
  }

  static Map<String, Double> merged(Map<String, Double> first, Map<String, Double> second) {
    Map<String, Double> both = new LinkedHashMap<>(first);
    both.putAll(second);
    return both;
  }

  private List<Map<String, Double>> grid(Section lists) {
    return Sweep.read(lists).orElse(List.of(Map.of()));
  }

  private void claim(Section section, String key, String constant, Set<String> set) {
    if (!set.add(constant)) {
      section.problem(key, constant + " may stand in only one of solve_for, cases and sweep.");
    }
  }

  private void requireEffect(Section section, String name) {
    if (!declared.contains(name)) {
      section.problem(name, "[constants] has no such name." + Spelling.hint(name, declared));
    } else if (!effective.contains(name)) {
      section.problem(name, "the failure probability does not depend on this constant.");
    }
  }
}
