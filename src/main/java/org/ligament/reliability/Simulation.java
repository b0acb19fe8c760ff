package org.ligament.reliability;

/** A source of independent trials, and the rule for how many to draw. */
abstract class Simulation {
  /** Failed points kept for the user. */
  static final int KEPT = 4000;

  private static final int LEAST_HITS = 10;

  final Space space;
  final Settings settings;

  Simulation(Space space, Settings settings) {
    this.space = space;
    this.settings = settings;
  }

  abstract Method method();

  /** Adds this many more trials to the tally. */
  abstract void extend(Tally tally, long trials);

  /** Trials to draw before the error is first looked at. */
  abstract long firstRound();

  /** The samples that one trial stands for. */
  long samplesPerTrial() {
    return 1;
  }

  /** The fewest trials whose scatter can serve as an error. */
  long leastTrials() {
    return 2;
  }

  /** Whether every trial is 0 or 1, which allows an exact interval. */
  boolean isBinomial() {
    return false;
  }

  final Tally draw(long trials, int kept) {
    Tally tally = new Tally(kept);
    extend(tally, trials);
    return tally;
  }

  /** Draws the samples asked for, or else until the target is met or the allowance is spent. */
  final Tally run(long allowance) {
    if (settings.samples() > 0) {
      return draw(Math.max(leastTrials(), settings.samples() / samplesPerTrial()), KEPT);
    }
    long start = space.evaluations();
    Tally tally = draw(Math.max(leastTrials(), Math.min(firstRound(), allowance)), KEPT);
    while (!isPrecise(tally)) {
      double spent = space.evaluations() - start;
      double affordable = (allowance - spent) / spent;
      double ratio = tally.relativeError() / settings.targetCov();
      double wanted = Math.max(0.1, Math.min(4, 1.05 * ratio * ratio - 1));
      long more = Math.min((long) (affordable * tally.trials), (long) (wanted * tally.trials) + 1);
      if (more < 1) {
        break;
      }
      extend(tally, more);
    }
    return tally;
  }

  /** The error counts only while no single trial dominates it. */
  final boolean isPrecise(Tally tally) {
    return tally.relativeError() <= settings.targetCov()
        && tally.hits >= LEAST_HITS
        && (samplesPerTrial() > 1 || tally.largest <= tally.sum * settings.targetCov() / 2);
  }
}
