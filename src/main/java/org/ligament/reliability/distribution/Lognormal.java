package org.ligament.reliability.distribution;

/** ln x = logMean + logSd · u. */
final class Lognormal extends Distribution {
  private final double logMean;
  private final double logSd;

  Lognormal(double logMean, double logSd) {
    this.logMean = logMean;
    this.logSd = logSd;
  }

  @Override
  public double cdf(double x) {
    return StandardNormal.cdf(toStandardNormal(x));
  }

  @Override
  public double survival(double x) {
    return StandardNormal.cdf(-toStandardNormal(x));
  }

  @Override
  public double fromStandardNormal(double u) {
    return Math.exp(logMean + logSd * u);
  }

  @Override
  public double toStandardNormal(double x) {
    return (Math.log(Math.max(x, 0)) - logMean) / logSd;
  }

  @Override
  double lowerQuantile(double p) {
    return fromStandardNormal(StandardNormal.quantile(p));
  }

  @Override
  double upperQuantile(double q) {
    return fromStandardNormal(-StandardNormal.quantile(q));
  }
}
