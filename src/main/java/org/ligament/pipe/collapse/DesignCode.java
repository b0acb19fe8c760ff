package org.ligament.pipe.collapse;

/**
 * The equations of two design codes as Igland (1997, section 3.9.4) states them, without their
 * safety factors. Both take Haagsma and Schaap's collapse pressure.
 */
public enum DesignCode {
  /** The SUPERB guideline of 1996 (Eqs. 3.38 to 3.41). */
  SUPERB {
    @Override
    double momentRatio(double diameterRatio, double pressureRatio, double tensionRatio) {
      return Math.cos(Math.PI / 2 * tensionRatio) * Math.sqrt(1 - pressureRatio * pressureRatio);
    }

    @Override
    double strain(double diameterRatio, double pressureRatio) {
      return (1 / diameterRatio - 0.01) * Math.pow(1 - pressureRatio, 1 / 0.8);
    }
  },

  /** BS 8010 of 1993 (Eqs. 3.42 to 3.44), with the actual ovality. */
  BS_8010 {
    @Override
    double momentRatio(double diameterRatio, double pressureRatio, double tensionRatio) {
      double left = Math.pow(1 - pressureRatio, 1 / (1 + 300 / diameterRatio)) - tensionRatio;
      return Math.max(0, left) * (1 - 0.0024 * diameterRatio);
    }

    @Override
    double strain(double diameterRatio, double pressureRatio) {
      return 15 / (diameterRatio * diameterRatio) * (1 - pressureRatio);
    }
  };

  /** M / M0, given D0/t, and P / Pco and T / T0 below 1. */
  abstract double momentRatio(double diameterRatio, double pressureRatio, double tensionRatio);

  /** The critical bending strain, given D0/t, and P / Pco below 1. */
  abstract double strain(double diameterRatio, double pressureRatio);

  /** The moment at collapse, N·mm; 0 where pressure and tension leave nothing. */
  public double momentCapacity(Tube tube, double pressure, double tension) {
    double p = pressure / tube.haagsmaPressure();
    double t = tension / tube.yieldTension();
    return p >= 1 || t >= 1
        ? 0
        : tube.plasticMoment() * Math.max(0, momentRatio(tube.diameterRatio(), p, t));
  }

  /** The bending strain at collapse, on which neither code lets tension bear. */
  public double strainCapacity(Tube tube, double pressure) {
    double p = pressure / tube.haagsmaPressure();
    return p >= 1 ? 0 : Math.max(0, strain(tube.diameterRatio(), p));
  }
}
