package org.ligament.solver.models;

import static org.ligament.solver.models.Inputs.join;

import java.util.List;
import org.ligament.pipe.laying.ResponsePeaks;

/** The largest dynamic response in a sea state, and in a whole laying period. */
final class ExtremeResponseModel {
  private static final Input PEAKS = Input.atLeast(2, "peaks", "");
  private static final Input SEA_STATES = Input.atLeast(1, "sea_states", "");
  private static final Input SHAPE = Input.positive("shape", "");
  private static final Input SCALE = Input.positive("scale", "").withDefault(1);
  private static final Input LOCATION = Input.atLeast(0, "location", "").withDefault(0);

  private static final List<Input> WEIBULL = List.of(PEAKS, SHAPE, SCALE, LOCATION);

  /** The Gumbel form is asymptotic: it needs many peaks, and a tail that is not heavy. */
  private static final List<Validity> ASYMPTOTIC =
      List.of(Validity.range(PEAKS, 100, 1e12), Validity.range(SHAPE, 1, 4));

  static final Model MODEL =
      new Model(
          "extreme-response",
          List.of(),
          List.of(
              new Output(
                  "extreme_mean",
                  "",
                  WEIBULL,
                  ASYMPTOTIC,
                  at -> peaks(at).expectedMaximum(at.get(PEAKS))),
              new Output(
                  "extreme_sd",
                  "",
                  WEIBULL,
                  ASYMPTOTIC,
                  at -> peaks(at).maximumDeviation(at.get(PEAKS))),
              new Output(
                  "extreme_mode",
                  "",
                  WEIBULL,
                  ASYMPTOTIC,
                  at -> peaks(at).gumbelLocation(at.get(PEAKS))),
              new Output(
                  "laying_period_factor",
                  "",
                  join(WEIBULL, List.of(SEA_STATES)),
                  ASYMPTOTIC,
                  at -> peaks(at).periodFactor(at.get(PEAKS), at.get(SEA_STATES)))));

  private ExtremeResponseModel() {}

  private static ResponsePeaks peaks(Values at) {
    return new ResponsePeaks(at.get(SHAPE), at.get(SCALE), at.get(LOCATION));
  }
}
