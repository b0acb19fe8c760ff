package org.ligament.pipe;

import java.util.OptionalDouble;
import org.ligament.common.InputException;

/** Østby's CTOD at the ligament's maximum load (Sandvik 2007, Paper 3, Eq. 8). */
public final class LocalCtodLimit {
  private LocalCtodLimit() {}

  /**
   * δmax = (0.03 (t − a) + δ1 − 0.61) (−12.1 (Y/T)² + 18.9 Y/T − 6.28), in mm. The formula is a
   * fit: where either factor is not positive there is no limit.
   *
   * @param ligament the wall left under the flaw, t − a
   * @param ctodAtOneMillimetre δ1, the resistance at 1 mm of growth
   */
  public static OptionalDouble of(
      double ligament, double ctodAtOneMillimetre, double yieldToTensile) {
    double toughness = 0.03 * ligament + ctodAtOneMillimetre - 0.61;
    double hardening = (-12.1 * yieldToTensile + 18.9) * yieldToTensile - 6.28;
    return toughness > 0 && hardening > 0
        ? OptionalDouble.of(toughness * hardening)
        : OptionalDouble.empty();
  }

  /** As {@link #of(double, double, double)}, but an {@link InputException} where there is none. */
  public static double require(double ligament, double ctodAtOneMillimetre, double yieldToTensile) {
    if (!(ligament > 0 && ctodAtOneMillimetre > 0 && yieldToTensile <= 1)) {
      throw new InputException(
          "the local criterion needs a ligament and a CTOD above 0, and Y/T of at most 1.");
    }
    return of(ligament, ctodAtOneMillimetre, yieldToTensile)
        .orElseThrow(
            () ->
                new InputException("the local criterion's equation gives no positive CTOD here."));
  }

  /** The limit with δ1 lowered by c1 / 2, as in Paper 3. A stationary crack has none. */
  public static OptionalDouble of(CrackedPipe pipe) {
    return pipe.resistance()
        .map(
            curve ->
                of(
                    pipe.thickness() - pipe.flaw().depth(),
                    curve.ctodAt(1) - curve.c1() / 2,
                    pipe.material().yieldToTensile()))
        .orElse(OptionalDouble.empty());
  }
}
