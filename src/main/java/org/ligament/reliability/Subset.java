package org.ligament.reliability;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.ligament.common.Numbers;
import org.ligament.common.Vectors;
import org.ligament.reliability.NoEstimate.Reason;
import org.ligament.reliability.RandomStream.Purpose;

/**
 * Subset simulation (Au and Beck), in a form without bias. A first run only chooses the levels and
 * strides. Each trial is then a whole independent run through those fixed levels, so the scatter
 * between trials gives an error that includes every correlation within and between the chains.
 */
final class Subset extends Simulation {
  /** A level of g, and the stride of the chains that stay below it. */
  record Level(double threshold, double stride) {}

  private static final int STEPS = 10;
  private static final int MOST_CHAINS = 256;
  private static final int MOST_LEVELS = 30;
  private static final int LEAST_TRIALS = 10;
  private static final int KEPT_PER_TRIAL = 128;

  private final List<Level> levels;
  private final @Nullable Members members;
  private final Purpose purpose;
  private final int chains;
  private final Workers<Population> workers;
  private long nextTrial;

  Subset(
      Space space,
      Settings settings,
      List<Level> levels,
      @Nullable Members members,
      Purpose purpose) {
    super(space, settings);
    this.levels = levels;
    this.members = members;
    this.purpose = purpose;
    long samples = purpose == Purpose.SUBSET ? settings.samples() : 0;
    long trials = Math.max(LEAST_TRIALS, (samples - 1) / (STEPS * MOST_CHAINS) + 1);
    chains =
        samples > 0
            ? (int) Math.max(1, samples / (STEPS * trials))
            : settings.scaled(
                MOST_CHAINS, (int) Math.max(2, Math.min(32, settings.budget() / 800)));
    workers = new Workers<>(settings.threads(), () -> new Population(space, chains));
  }

  /** Chooses levels that each hold about a tenth of the one before, down to failure. */
  static List<Level> levels(Space space, Settings settings) throws Refusal {
    RandomStream random = new RandomStream(settings.seed(), Purpose.LEVELS, 0);
    int least = (int) Math.max(5, Math.min(50, settings.budget() / 400));
    Population population = new Population(space, settings.scaled(MOST_CHAINS, least));
    population.start(random);
    List<Level> levels = new ArrayList<>();
    Level last = new Level(Double.POSITIVE_INFINITY, Chains.FIRST_STRIDE);
    for (double next = population.nextThreshold(); next > 0; next = population.nextThreshold()) {
      boolean exhausted = space.evaluations() > settings.budget();
      if (!(next < last.threshold()) || levels.size() == MOST_LEVELS || exhausted) {
        throw new Refusal(
            levels.size() == MOST_LEVELS ? Reason.NO_FAILURE_REGION : Reason.NOT_CONVERGED,
            "no failure region was found: subset simulation stopped where the limit state is "
                + Numbers.rounded(next, 4)
                + (exhausted ? ", at max_evaluations." : ". It may be flat or bounded there."));
      }
      population.select(next);
      last = new Level(next, population.regrow(new Level(next, last.stride()), true, random));
      levels.add(last);
    }
    return levels;
  }

  @Override
  Method method() {
    return Method.SUBSET;
  }

  @Override
  long samplesPerTrial() {
    return (long) STEPS * chains;
  }

  @Override
  long leastTrials() {
    return LEAST_TRIALS;
  }

  @Override
  long firstRound() {
    return settings.frugal() ? LEAST_TRIALS : 4 * LEAST_TRIALS;
  }

  @Override
  void extend(Tally tally, long trials) {
    for (long left = trials; left > 0; left -= MOST_CHAINS) {
      long first = nextTrial;
      int count = (int) Math.min(left, MOST_CHAINS);
      int kept = Math.min(tally.room(), KEPT_PER_TRIAL);
      nextTrial += count;
      workers
          .run(count, (population, i) -> trial(population, first + i, kept))
          .forEach(tally::merge);
    }
  }

  private Tally trial(Population population, long number, int kept) {
    RandomStream random = new RandomStream(settings.seed(), purpose, number);
    Tally tally = new Tally(kept);
    tally.trials = 1;
    population.start(random);
    double probability = 1;
    for (Level level : levels) {
      probability *= population.select(level.threshold());
      if (probability == 0) {
        return tally;
      }
      population.regrow(level, false, random);
    }
    probability *= population.select(0);
    if (probability == 0) {
      return tally;
    }
    Block others = members == null ? null : new Block(space, Block.CAPACITY);
    double offset = random.uniform();
    double sum = 0;
    for (int i = 0; i < KEPT_PER_TRIAL; i++) {
      int index = population.survivor(i, KEPT_PER_TRIAL, offset);
      double[] u = Vectors.row(population.u, index);
      double weight = probability / KEPT_PER_TRIAL;
      if (members != null && others != null) {
        weight *= members.multiplier(u, others, random);
      }
      tally.note(u, population.g[index], weight);
      sum += weight;
    }
    tally.add(sum);
    return tally;
  }

  /** The samples of one level. */
  private static final class Population {
    final double[][] u;
    final double[] g;
    private final Chains chains;
    private final int[] survivors;
    private int surviving;

    Population(Space space, int count) {
      chains = new Chains(space, count);
      u = new double[space.size()][STEPS * count];
      g = new double[STEPS * count];
      survivors = new int[g.length];
    }

    /** Fills the population with independent samples: steps of full stride that always pass. */
    void start(RandomStream random) {
      for (int step = 0; step < STEPS; step++) {
        chains.step(Double.POSITIVE_INFINITY, 1, random);
        store(step);
      }
    }

    /** Marks the samples at or below a threshold, and returns their share. */
    double select(double threshold) {
      surviving = 0;
      for (int i = 0; i < g.length; i++) {
        if (!(g[i] > threshold)) {
          survivors[surviving++] = i;
        }
      }
      return (double) surviving / g.length;
    }

    /** Systematic resampling: pick i of {@code count}, evenly spaced from a random offset. */
    int survivor(int i, int count, double offset) {
      return survivors[Math.min(surviving - 1, (int) ((i + offset) * surviving / count))];
    }

    /** Replaces the population by chains from the marked samples, and returns the last stride. */
    double regrow(Level level, boolean tune, RandomStream random) {
      double offset = random.uniform();
      for (int chain = 0; chain < chains.g.length; chain++) {
        int seed = survivor(chain, chains.g.length, offset);
        chains.g[chain] = g[seed];
        for (int i = 0; i < u.length; i++) {
          chains.u[i][chain] = u[i][seed];
        }
      }
      double stride = level.stride();
      for (int step = 0; step < STEPS; step++) {
        double acceptance = chains.step(level.threshold(), stride, random);
        stride = tune ? Chains.tuned(stride, acceptance) : stride;
        store(step);
      }
      return stride;
    }

    /** The value a tenth of the way up, or the one below it where most samples share that value. */
    double nextThreshold() {
      double[] sorted =
          Arrays.stream(g).map(v -> Double.isNaN(v) ? -Double.MAX_VALUE : v).sorted().toArray();
      int index = sorted.length / STEPS;
      double plateau = sorted[sorted.length / 2];
      while (index > 0 && sorted[index] == plateau) {
        index--;
      }
      return sorted[index];
    }

    private void store(int step) {
      int count = chains.g.length;
      System.arraycopy(chains.g, 0, g, step * count, count);
      for (int i = 0; i < u.length; i++) {
        System.arraycopy(chains.u[i], 0, u[i], step * count, count);
      }
    }
  }
}
