package org.ligament.reliability.distribution;

import java.util.function.DoubleUnaryOperator;
import org.ligament.common.InputException;

/** Bayes' rule: the parent's density times the probability of an event at each value, rescaled. */
final class Weighted extends Distribution {
  private final Distribution parent;
  private final NormalIntegral fromBelow;
  private final NormalIntegral fromAbove;

  Weighted(Distribution parent, DoubleUnaryOperator probability) {
    this.parent = parent;
    DoubleUnaryOperator weight =
        u -> {
          double x = parent.fromStandardNormal(u);
          double value = probability.applyAsDouble(x);
          if (!(value >= 0 && value <= 1)) {
            throw new InputException(
                "the probability must lie between 0 and 1, but does not at " + text(x) + ".");
          }
          return value;
        };
    fromBelow = new NormalIntegral(weight);
    fromAbove = new NormalIntegral(u -> weight.applyAsDouble(-u));
    if (!(fromBelow.total() > 1e-30)) {
      throw new InputException("the condition leaves no value of the variable possible.");
    }
  }

  @Override
  public double cdf(double x) {
    return fromBelow.upTo(parent.toStandardNormal(x)) / fromBelow.total();
  }

  @Override
  public double survival(double x) {
    return fromAbove.upTo(-parent.toStandardNormal(x)) / fromAbove.total();
  }

  @Override
  double lowerQuantile(double p) {
    return parent.fromStandardNormal(fromBelow.reach(p * fromBelow.total()));
  }

  @Override
  double upperQuantile(double q) {
    return parent.fromStandardNormal(-fromAbove.reach(q * fromAbove.total()));
  }
}
