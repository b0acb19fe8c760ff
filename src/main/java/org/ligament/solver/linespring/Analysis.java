package org.ligament.solver.linespring;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.ligament.common.AnalysisException;
import org.ligament.common.Numbers;
import org.ligament.pipe.CrackedPipe;
import org.ligament.pipe.LocalCtodLimit;

/** One pipe followed to its end. */
record Analysis(List<Step> steps, Ending ending) {
  /** The share of the wall under the crack at which it counts as through. */
  private static final double PENETRATED = 0.05;

  /** A run goes on until the force has fallen by this share of its peak. */
  private static final double FALL = 0.003;

  /** By this fall it stops even if the CTOD is still short of the local limit. */
  private static final double DEEP_FALL = 0.05;

  /** A fall that shows the peak to be passed, where the path can be followed no further. */
  private static final double CLEAR_FALL = 2e-4;

  /**
   * The body is necking once the force rises by less than this share per unit of strain. A power
   * law has then used about three quarters of its uniform elongation.
   */
  private static final double SPENT_HARDENING = 0.4;

  private static final int MAX_STEPS = 300;

  /** Runs a model; an {@link AnalysisException} gives the cause if it reaches no ending. */
  static Analysis of(CrackedPipe pipe, PipeModel model, double fineness) {
    LoadPath path = new LoadPath(pipe, model, fineness);
    if (!path.pressurise()) {
      throw new AnalysisException(
          "the pipe or its flaw fails under the pressure alone, before any axial strain");
    }
    List<Step> steps = path.steps();
    while (steps.size() < MAX_STEPS * fineness && path.advance()) {
      Optional<Ending> ending = ending(pipe, steps);
      if (ending.isPresent()) {
        return new Analysis(List.copyOf(steps), ending.get());
      }
    }
    if (fall(steps) > CLEAR_FALL) {
      return new Analysis(List.copyOf(steps), causeOfPeak(steps));
    }
    Step last = steps.get(steps.size() - 1);
    throw new AnalysisException(
        "no equilibrium was found beyond strain "
            + Numbers.rounded(last.strain(), 4)
            + " (CTOD "
            + Numbers.rounded(last.ctod(), 3)
            + " mm, "
            + Numbers.percent(last.ligament())
            + " of the wall left), where the force had not yet fallen; try refinement = 2");
  }

  private static Optional<Ending> ending(CrackedPipe pipe, List<Step> steps) {
    Step last = steps.get(steps.size() - 1);
    double fall = fall(steps);
    if (last.strain() >= pipe.maxStrain()) {
      return Optional.of(Ending.STRAIN_LIMIT);
    }
    if (last.ligament() <= PENETRATED) {
      return Optional.of(fall > 0 ? causeOfPeak(steps) : Ending.PENETRATION);
    }
    boolean pastLocalLimit = last.ctod() >= LocalCtodLimit.of(pipe).orElse(0);
    return fall >= (pastLocalLimit ? FALL : DEEP_FALL)
        ? Optional.of(causeOfPeak(steps))
        : Optional.empty();
  }

  /** Whether the CTOD reached its local limit only after the force had peaked. */
  boolean passesLocalLimitAfterPeak(CrackedPipe pipe) {
    double limit = LocalCtodLimit.of(pipe).orElse(0);
    return peak(steps).ctod() < limit && steps.get(steps.size() - 1).ctod() >= limit;
  }

  static Step peak(List<Step> steps) {
    return steps.stream().max(Comparator.comparingDouble(Step::force)).orElseThrow();
  }

  private static double fall(List<Step> steps) {
    Step peak = peak(steps);
    return 1 - steps.get(steps.size() - 1).force() / peak.force();
  }

  /** Judges by the hardening of the body over the last tenth of the strain up to the peak. */
  private static Ending causeOfPeak(List<Step> steps) {
    Step peak = peak(steps);
    int before = steps.indexOf(peak);
    while (before > 0 && steps.get(before).strain() > 0.9 * peak.strain()) {
      before--;
    }
    Step earlier = steps.get(before);
    double hardening = (1 - earlier.force() / peak.force()) / (peak.strain() - earlier.strain());
    return hardening < SPENT_HARDENING ? Ending.NECKING : Ending.FLAW;
  }
}
