package org.ligament.surface;

import java.util.ArrayList;
import java.util.List;
import org.ligament.common.InputException;
import org.ligament.common.Words;
import org.ligament.surface.form.Form;
import org.ligament.surface.form.Polynomial;
import org.ligament.surface.regression.LeastSquares.Alias;

/** Puts into words which terms a set of points cannot estimate, and which it can. */
final class Aliasing {
  private static final int MOST_EXPLAINED = 12;
  private static final int MOST_PARTNERS = 6;

  private Aliasing() {}

  static void refuse(List<Alias> aliases, Form form, FreeColumns free, Observations results) {
    if (aliases.isEmpty()) {
      return;
    }
    List<String> labels = form.labels();
    List<String> estimable = new ArrayList<>(labels);
    List<String> causes = new ArrayList<>();
    for (Alias alias : aliases) {
      String label = labels.get(free.place(alias.column()));
      estimable.remove(label);
      List<String> partners =
          alias.partners().stream().map(k -> labels.get(free.place(k))).toList();
      causes.add(
          partners.isEmpty() || partners.equals(List.of("1"))
              ? label + " is aliased with the constant"
              : label + " is aliased with " + Words.some(partners, MOST_PARTNERS, ", "));
    }
    List<String> fixed =
        results.axes().stream().filter(axis -> axis.low() == axis.high()).map(Axis::name).toList();
    throw new InputException(
        "only "
            + estimable.size()
            + " of the "
            + labels.size()
            + " terms can be estimated from "
            + Words.count(results.size(), "point")
            + ": "
            + Words.some(causes, MOST_EXPLAINED, "; ")
            + "."
            + (fixed.isEmpty()
                ? ""
                : " These factors never vary: " + String.join(", ", fixed) + ".")
            + " Add runs at other points"
            + (form instanceof Polynomial && !estimable.isEmpty()
                ? ", or fit the terms that would work: " + String.join(",", estimable)
                : ": each factor moved alone from the base point is enough."));
  }
}
