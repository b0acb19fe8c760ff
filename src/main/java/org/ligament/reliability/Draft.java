package org.ligament.reliability;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleUnaryOperator;
import org.jspecify.annotations.Nullable;
import org.ligament.common.Warning;

/** An {@link Estimate} while the methods are still filling it in. */
final class Draft {
  final Method basis;
  final List<Warning> warnings = new ArrayList<>();
  double pf;
  double beta;
  double cov;
  @Nullable Interval interval;
  long samples;
  List<DesignPoint> designPoints = List.of();
  Map<String, Double> importance = Map.of();
  Map<String, Double> approximations = Map.of();
  List<FailurePoint> failures = List.of();

  Draft(Method basis, double pf, double beta) {
    this.basis = basis;
    this.pf = pf;
    this.beta = beta;
  }

  void mapApproximations(DoubleUnaryOperator change) {
    Map<String, Double> changed = new LinkedHashMap<>(approximations);
    changed.replaceAll((name, value) -> change.applyAsDouble(value));
    approximations = Collections.unmodifiableMap(changed);
  }
}
