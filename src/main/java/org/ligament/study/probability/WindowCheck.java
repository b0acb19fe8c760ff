package org.ligament.study.probability;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.ligament.common.Numbers;
import org.ligament.common.Warning;
import org.ligament.expression.Formula;
import org.ligament.surface.Surface;

/** Adds up the weight of the points at which a function is called outside its window. */
final class WindowCheck {
  static final String SAFE_BY_EXTRAPOLATION = "safe-by-extrapolation";

  private static final double NOTABLE_SHARE = 0.1;

  private final Map<String, String> examples = new LinkedHashMap<>();
  private double outside;
  private boolean anyCall;
  private boolean anySurface;

  void add(List<Formula.Call> calls, double weight) {
    anyCall |= !calls.isEmpty();
    Map<String, String> faults = faults(calls);
    faults.forEach(examples::putIfAbsent);
    outside += faults.isEmpty() ? 0 : weight;
  }

  /** Absent where no point called any function. */
  Optional<Double> share() {
    return anyCall ? Optional.of(Math.min(1, outside)) : Optional.empty();
  }

  /** Warnings for the failed points that were added, and for the design points. */
  List<Warning> ofFailures(List<List<Formula.Call>> atDesignPoints) {
    String share = share().map(s -> percent(s) + " of pf lies outside").orElse("");
    for (int k = 0; k < atDesignPoints.size(); k++) {
      Map<String, String> faults = faults(atDesignPoints.get(k));
      if (!faults.isEmpty()) {
        return List.of(
            new Warning(
                "design-point-outside-window",
                (k == 0 ? "the" : "a further")
                    + " design point lies outside the window of "
                    + faults.entrySet().stream()
                        .map(f -> f.getKey() + " (" + f.getValue() + ")")
                        .collect(Collectors.joining(" and "))
                    + (share.isEmpty() ? "" : ", and " + share)
                    + "."
                    + advice()));
      }
    }
    return ifNotable("pf-outside-window", share);
  }

  /** Warnings for plain samples that were added, where no failure was found. */
  List<Warning> ofSafePoints() {
    return ifNotable(
        SAFE_BY_EXTRAPOLATION,
        "nothing fails, but " + percent(outside) + " of the samples lie outside");
  }

  /** Warnings for the samples of an output that were added. */
  List<Warning> ofOutput(String name) {
    return ifNotable(
        "output-outside-window", percent(outside) + " of the samples of " + name + " lie outside");
  }

  private List<Warning> ifNotable(String code, String start) {
    if (outside <= NOTABLE_SHARE) {
      return List.of();
    }
    List<String> windows = new ArrayList<>();
    examples.forEach((name, fault) -> windows.add(name + " (for example, " + fault + ")"));
    return List.of(
        new Warning(
            code, start + " the window of " + String.join(" or ", windows) + "." + advice()));
  }

  private String advice() {
    return anySurface
        ? " The surface is extrapolated there: widen the factors, or use refine."
        : " The model is not validated there.";
  }

  private Map<String, String> faults(List<Formula.Call> calls) {
    Map<String, String> faults = new LinkedHashMap<>();
    for (Formula.Call call : calls) {
      Optional<String> fault = call.outsideValidity();
      fault.ifPresent(text -> faults.putIfAbsent(call.name(), text));
      anySurface |= fault.isPresent() && call.function() instanceof Surface;
    }
    return faults;
  }

  private static String percent(double share) {
    return share < 0.005 ? "under 1 %" : Numbers.fixed(100 * Math.min(1, share), 0) + " %";
  }
}
