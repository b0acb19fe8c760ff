package org.ligament.reliability;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.ligament.common.Numbers;
import org.ligament.common.Vectors;
import org.ligament.common.Warning;
import org.ligament.reliability.NoEstimate.Reason;
import org.ligament.reliability.SecondOrder.Formula;
import org.ligament.reliability.distribution.StandardNormal;

/**
 * FORM and SORM over all design points. Probabilities here are those of the side of the limit state
 * that lies away from the origin, until {@link #pf} turns them into probabilities of failure.
 */
final class Approximation {
  private static final double NOTABLE_RATIO = 1.05;

  private final List<DesignPoint> points;
  private final boolean originFails;
  private final List<Warning> doubts;
  private final double[] firstOrder;

  /** The first-order probability that each region adds to those before it. */
  private final double[] added;

  Approximation(DesignPoints search) throws Refusal {
    points = search.required();
    originFails = search.originFails();
    doubts = search.warnings();
    firstOrder =
        points.stream().mapToDouble(point -> HalfSpace.probabilityOfAll(faces(point))).toArray();
    added = firstOrder.clone();
    // Hunter's upper bound on a union, which is exact for two regions.
    for (int k = 1; k < added.length; k++) {
      double[] alpha = points.get(k).alpha();
      DesignPoint closest =
          Collections.max(
              points.subList(0, k), Comparator.comparingDouble(p -> Vectors.dot(p.alpha(), alpha)));
      List<HalfSpace> both = new ArrayList<>(faces(closest));
      both.addAll(faces(points.get(k)));
      added[k] = Math.max(0, added[k] - HalfSpace.probabilityOfAll(both));
    }
    if (!(sum(added) > 0 && sum(added) < 1)) {
      throw new Refusal(
          Reason.NOT_APPLICABLE,
          "the planes at the design points give no probability between 0 and 1. Use \"auto\".");
    }
  }

  Draft form() {
    // The distance to a corner says little about the probability behind it.
    boolean corner = points.get(0).isCorner();
    double beta = corner ? -StandardNormal.quantile(sum(added)) : points.get(0).beta();
    Draft draft = new Draft(Method.FORM, pf(sum(added)), beta);
    return described(draft, Map.of("form", draft.pf));
  }

  /** Breitung's formula gives pf; the other two stand beside it where they hold. */
  Draft sorm(Space space, Settings settings) throws Refusal {
    List<SecondOrder> surfaces = new ArrayList<>();
    for (DesignPoint point : points) {
      surfaces.add(new SecondOrder(space, settings, point));
    }
    Map<String, Double> values = new LinkedHashMap<>(Map.of("form", pf(sum(added))));
    List<Warning> refused = new ArrayList<>();
    double breitung = Double.NaN;
    for (Formula formula : Formula.values()) {
      double union = 0;
      for (int k = 0; k < added.length; k++) {
        union += surfaces.get(k).tail(formula) * added[k] / firstOrder[k];
      }
      if (union > 0 && union < 1) {
        values.put(formula.label(), pf(union));
        breitung = formula == Formula.BREITUNG ? union : breitung;
      } else if (formula == Formula.BREITUNG) {
        throw new Refusal(Reason.NOT_APPLICABLE, formula.refusal() + " Use \"auto\".");
      } else {
        refused.add(new Warning("sorm-formula-refused", formula.refusal()));
      }
    }
    double beta = StandardNormal.quantile(breitung) * (originFails ? 1 : -1) + 0.0;
    Draft draft = new Draft(Method.SORM, pf(breitung), beta);
    draft.warnings.addAll(refused);
    return described(draft, Collections.unmodifiableMap(values));
  }

  private Draft described(Draft draft, Map<String, Double> approximations) {
    draft.designPoints = points;
    draft.warnings.addAll(doubts);
    draft.approximations = approximations;
    Map<String, Double> importance = new LinkedHashMap<>();
    for (int k = 0; k < added.length; k++) {
      double share = firstOrder[k] / sum(firstOrder);
      points
          .get(k)
          .importance()
          .forEach((name, a) -> importance.merge(name, share * a, Double::sum));
    }
    draft.importance = Collections.unmodifiableMap(importance);
    if (sum(added) > NOTABLE_RATIO * added[0]) {
      draft.warnings.add(
          new Warning(
              "several-design-points",
              "there are "
                  + points.size()
                  + " design points. pf covers them all; the nearest alone would give "
                  + Numbers.scientific(pf(added[0]), 3)
                  + " to first order. Confirm pf by sampling."));
    }
    return draft;
  }

  private List<HalfSpace> faces(DesignPoint point) {
    if (!originFails) {
      return point.faces();
    }
    return List.of(new HalfSpace(point.standardNormal(), 0, point.alpha()));
  }

  private double pf(double farSide) {
    return originFails ? 1 - farSide : farSide;
  }

  private static double sum(double[] values) {
    return Arrays.stream(values).sum();
  }
}
