package org.ligament.surface;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.ligament.common.InputException;
import org.ligament.surface.form.Form;

/**
 * How far the errors of a model understate those at new points, where the model was chosen for
 * having small errors at these points.
 *
 * <p>Each fold of the results is predicted from the others twice: by the chosen model, which saw
 * that fold when it was chosen, and by a choice made without it. Both fits have as many results, so
 * the ratio of their errors is the effect of choosing alone.
 */
final class Optimism {
  private static final int MOST_FOLDS = 10;

  /** More results make each choice slower and the estimate steadier, so fewer folds are tried. */
  private static final int MOST_ROWS_CHOSEN_ON = 2000;

  /** Keeps the factor finite where a fold's prediction overflows. */
  private static final double LARGEST = 1000;

  private Optimism() {}

  /** The factor, of at least 1, by which to raise the chosen model's errors. */
  static double of(AutoChoice choice) {
    if (choice.isExact()) {
      return 1;
    }
    Observations results = choice.results();
    List<Integer> order = new ArrayList<>(IntStream.range(0, results.size()).boxed().toList());
    Collections.shuffle(order, new Random(1));
    int folds = Math.min(MOST_FOLDS, results.size());
    int tried = Math.min(folds, Math.max(1, MOST_ROWS_CHOSEN_ON / results.size()));
    double seen = 0;
    double unseen = 0;
    for (int fold = 0; fold < tried; fold++) {
      int from = fold * order.size() / folds;
      int to = (fold + 1) * order.size() / folds;
      Observations left = results.rows(sorted(order.subList(from, to)));
      List<Integer> others = new ArrayList<>(order);
      others.subList(from, to).clear();
      Observations kept = results.rows(sorted(others));
      Optional<Form> own = fitted(kept, () -> choice);
      Optional<Form> blind = fitted(kept, () -> choice.madeOn(kept));
      if (own.isPresent() && blind.isPresent()) {
        seen += choice.squaredErrors(own.get(), left);
        unseen += choice.squaredErrors(blind.get(), left);
      }
    }
    return unseen > seen ? Math.min(LARGEST, Math.sqrt(unseen / seen)) : 1;
  }

  /** Empty where these results alias a term, or are too few to choose by. */
  private static Optional<Form> fitted(Observations results, Supplier<AutoChoice> choice) {
    try {
      FitOptions model = choice.get().applied(FitOptions.terms("linear"));
      return Optional.of(new PolynomialFitter(results, model).solve().form);
    } catch (InputException e) {
      return Optional.empty();
    }
  }

  private static int[] sorted(List<Integer> rows) {
    return rows.stream().mapToInt(Integer::intValue).sorted().toArray();
  }
}
