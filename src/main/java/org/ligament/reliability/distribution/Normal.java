package org.ligament.reliability.distribution;

/** x = mean + sd · u. */
final class Normal extends Distribution {
  private final double mean;
  private final double sd;

  Normal(double mean, double sd) {
    this.mean = mean;
    this.sd = sd;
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
    return mean + sd * u;
  }

  @Override
  public void fromStandardNormal(double[] u, double[] x, int count) {
    for (int i = 0; i < count; i++) {
      x[i] = mean + sd * u[i];
    }
  }

  @Override
  public double toStandardNormal(double x) {
    return (x - mean) / sd;
  }

  @Override
  public double mean() {
    return mean;
  }

  @Override
  public double sd() {
    return sd;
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
