package org.ligament.reliability;

import org.jspecify.annotations.Nullable;
import org.ligament.reliability.RandomStream.Purpose;

/** Monte Carlo sampling: plain, or from a mixture with the weights that undo it. */
final class Sampler extends Simulation {
  private static final int LARGEST_PIECE = 32 * Block.CAPACITY;
  private static final int SMALLEST_PIECE = 32;
  private static final int PIECES_AT_ONCE = 1024;

  private final @Nullable Mixture mixture;
  private final @Nullable Members members;
  private final Purpose purpose;
  private final int pieceSize;
  private final Workers<Workspace> workers;
  private long nextPiece;

  /** One thread's arrays. */
  private final class Workspace {
    final Block block = new Block(space, Math.min(pieceSize, Block.CAPACITY));
    final @Nullable Block others = members == null ? null : new Block(space, Block.CAPACITY);
    final double[] terms = new double[mixture == null ? 0 : mixture.size()];
  }

  /**
   * @param round tells apart samplers of one purpose, so that they draw different numbers
   */
  Sampler(
      Space space,
      Settings settings,
      @Nullable Mixture mixture,
      @Nullable Members members,
      Purpose purpose,
      int round) {
    super(space, settings);
    this.mixture = mixture;
    this.members = members;
    this.purpose = purpose;
    nextPiece = (long) round << 40;
    double perSample = members == null ? 1 : Math.max(1, members.count());
    long share = (long) (Math.max(settings.budget(), settings.samples()) / (256 * perSample));
    pieceSize = (int) Math.max(SMALLEST_PIECE, Math.min(LARGEST_PIECE, share));
    workers = new Workers<>(settings.threads(), Workspace::new);
  }

  @Override
  Method method() {
    return mixture == null ? Method.MONTE_CARLO : Method.IMPORTANCE_SAMPLING;
  }

  @Override
  boolean isBinomial() {
    return mixture == null && members == null;
  }

  @Override
  long firstRound() {
    return 4L * pieceSize;
  }

  @Override
  void extend(Tally tally, long trials) {
    for (long left = trials; left > 0; left -= (long) PIECES_AT_ONCE * pieceSize) {
      long batch = Math.min(left, (long) PIECES_AT_ONCE * pieceSize);
      int pieces = (int) ((batch + pieceSize - 1) / pieceSize);
      int keptEach = (int) ((2L * tally.room() + pieces - 1) / pieces);
      long first = nextPiece;
      nextPiece += pieces;
      workers
          .run(
              pieces,
              (workspace, i) -> {
                int count = (int) Math.min(pieceSize, batch - (long) i * pieceSize);
                return piece(workspace, first + i, count, keptEach);
              })
          .forEach(tally::merge);
    }
  }

  private Tally piece(Workspace workspace, long number, int trials, int kept) {
    RandomStream random = new RandomStream(settings.seed(), purpose, number);
    Tally tally = new Tally(kept);
    tally.trials = trials;
    Block block = workspace.block;
    for (int left = trials; left > 0; left -= block.g.length) {
      int count = Math.min(left, block.g.length);
      block.draw(random, count);
      if (mixture != null) {
        mixture.place(block.u, count, random);
      }
      block.evaluate(count);
      collect(workspace, count, random, tally);
    }
    return tally;
  }

  private void collect(Workspace workspace, int count, RandomStream random, Tally tally) {
    double[] g = workspace.block.g;
    for (int point = 0; point < count; point++) {
      if (Space.hits(g[point])) {
        double[] u = workspace.block.point(point);
        double weight = mixture == null ? 1 : mixture.weight(u, workspace.terms);
        if (members != null && workspace.others != null) {
          weight *= members.multiplier(u, workspace.others, random);
        }
        tally.add(weight);
        tally.note(u, g[point], weight);
      }
    }
  }
}
