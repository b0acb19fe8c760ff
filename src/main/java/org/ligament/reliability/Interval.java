package org.ligament.reliability;

/** A range of probability, with both ends included. */
public record Interval(double lower, double upper) {
  public boolean contains(double value) {
    return value >= lower && value <= upper;
  }

  /** The same range for the opposite event. */
  Interval complement() {
    return new Interval(1 - upper, 1 - lower);
  }
}
