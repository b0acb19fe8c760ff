package org.ligament.solver.linespring;

import org.jspecify.annotations.Nullable;
import org.ligament.pipe.CrackedPipe;
import org.ligament.pipe.ResistanceCurve;

/**
 * The elastic-plastic law of a slice through the flaw: from its opening, its rotation and the hoop
 * strain beside it to its force and moment, CTOD and growth. Integration is by backward Euler.
 *
 * <p>The ligament yields when ¾ (s² + m²) + τ² reaches the square of its flow stress. Here s is its
 * mean axial stress, m measures its bending, and τ is its hoop stress less s / 2. In plane strain τ
 * is zero. But a ligament has to follow the pipe's own hoop strain, and without τ a shallow flaw
 * would stay elastic in a pipe that has yielded all round it.
 */
final class LineSpring {
  /** The depth ratio at which growth stops; the run has ended as wall penetration before it. */
  private static final double DEEPEST = 0.97;

  private static final double TOLERANCE = 1e-13;
  private static final int MAX_ITERATIONS = 60;

  private final LigamentLaw law;
  private final EdgeCrack crack;
  private final Hardening hardening;
  private final @Nullable ResistanceCurve resistance;
  private final double thickness;
  private final double modulus;
  private final double hoopCoupling;
  private final double tipStress;

  private final double[] compliance = new double[3];

  /** Plastic opening and rotation are the multiplier times this matrix times N and M. */
  private final double[] flow = new double[3];

  // The geometry of the present iteration.
  private double area;
  private double height;

  // The elastic parts of the deformation, were the step elastic.
  private double trialOpening;
  private double trialRotation;
  private double trialHoopStress;

  // What the step's slip and its plastic rotation add to the opening of the flanks at the tip.
  private double slipOpening;
  private double turnOpening;

  // The stresses at the present multiplier.
  private double force;
  private double moment;
  private double hoopStress;
  private double equivalent;
  private double equivalentRate;

  LineSpring(CrackedPipe pipe, Hardening hardening, LigamentLaw law) {
    this.law = law;
    this.hardening = hardening;
    thickness = pipe.thickness();
    crack = new EdgeCrack(thickness, pipe.material());
    resistance = pipe.resistance().orElse(null);
    modulus = pipe.material().youngsModulus();
    hoopCoupling = 0.5 - pipe.material().poissonRatio();
    tipStress = pipe.material().flowStress(law.tipStrain());
  }

  /**
   * Takes a step from {@code before} into {@code after}, whose old contents are the first guess.
   * The force is NaN if the step is too long to solve.
   *
   * @param depth the crack's depth before any growth
   * @param deformation the whole opening and rotation across the flaw, and the hoop strain
   */
  void update(double depth, double[] deformation, SpringState before, SpringState after) {
    trialOpening = deformation[0] - before.plasticOpening;
    trialRotation = deformation[1] - before.plasticRotation;
    trialHoopStress = modulus * (deformation[2] - before.hoopStrain);
    if (!Double.isFinite(after.force)) {
      after.set(before);
    }
    // Growth and thinning change the plastic flow little within a step, so substitution converges.
    for (int iteration = 0; iteration < MAX_ITERATIONS; iteration++) {
      double growth = after.growth;
      double logArea = after.logArea;
      yieldAtFixedGeometry(depth, before, after);
      open(depth, before, after);
      double change =
          Math.abs(after.growth - growth) / thickness + Math.abs(after.logArea - logArea);
      if (change < TOLERANCE) {
        return;
      }
    }
    after.force = Double.NaN;
  }

  private void yieldAtFixedGeometry(double depth, SpringState before, SpringState after) {
    double ratio = (depth + after.growth) / thickness;
    double midRatio = (depth + (before.growth + after.growth) / 2) / thickness;
    double ligament = thickness * (1 - ratio);
    double lever = ratio * thickness / 2;
    double bending = law.bending() / ligament;
    area = law.strength(ratio) * ligament * Math.exp(after.logArea);
    height = law.opening(midRatio) * thickness * (1 - midRatio);
    crack.compliance(depth + after.growth, compliance);
    flow[2] = 0.75 * height / area * bending * bending;
    flow[1] = flow[2] * lever;
    flow[0] = 0.75 * height / area + flow[1] * lever;

    double multiplier = multiplier(before.strain, after.strain - before.strain);
    double slip = multiplier * 0.75 * force / area;
    double rotation = multiplier * (flow[1] * force + flow[2] * moment);
    double hoop = multiplier * hoopStress;
    after.force = force;
    after.moment = moment;
    after.strain = before.strain + multiplier * equivalent;
    after.hoopStrain = before.hoopStrain + hoop;
    after.plasticRotation = before.plasticRotation + rotation;
    after.plasticOpening = before.plasticOpening + height * slip + lever * rotation;
    // Slip takes half of its toll at the tip, by blunting, and half at the back face. Growth on a
    // resistance curve includes the tip's half, which must not be counted twice.
    double thinning = law.thinning() * slip;
    double grown = (after.growth - before.growth) / (thickness * (1 - midRatio));
    double counted = Math.max(0, Math.min(thinning / 2, grown));
    after.logArea = before.logArea - thinning + counted + hoop / 2;
    double ligamentLength = thickness * (1 - midRatio);
    slipOpening = ligamentLength * law.flank(midRatio) * slip;
    turnOpening = ligamentLength / 2 * rotation;
  }

  /**
   * Finds J, the CTOD and the growth that goes with it. Plastic J is the slip-line field's: the
   * ligament's plane-strain flow stress times the opening of the flanks.
   */
  private void open(double depth, SpringState before, SpringState after) {
    double meanStress = hardening.stress((before.strain + after.strain) / 2) * 2 / Math.sqrt(3);
    double elasticJ = crack.energyReleaseRate(depth + after.growth, force, moment);
    double uniaxial = equivalent > 0 ? hoopStress * hoopStress / (equivalent * equivalent) : 0;
    double flanks = slipOpening * Math.exp(law.uniaxialMouth() * uniaxial) + turnOpening;
    double tip = slipOpening * Math.exp(law.uniaxialTip() * uniaxial) + turnOpening;
    after.flankOpening = before.flankOpening + flanks;
    after.plasticJ = before.plasticJ + meanStress * tip;
    after.j = elasticJ + after.plasticJ;
    after.ctod = (law.elasticCtod() * elasticJ + law.plasticCtod() * after.plasticJ) / tipStress;
    if (resistance != null) {
      double growth = Math.min(resistance.growthAt(after.ctod), DEEPEST * thickness - depth);
      after.growth = Math.max(before.growth, growth);
    }
  }

  /**
   * The step's plastic strain over its final flow stress, by Newton's method on flow stress over
   * equivalent stress. It leaves the stresses at the answer.
   */
  private double multiplier(double strain, double guessedIncrement) {
    relax(0);
    if (equivalent <= hardening.stress(strain)) {
      return 0;
    }
    double multiplier = Math.max(0, guessedIncrement) / hardening.stress(strain + guessedIncrement);
    double low = 0;
    double high = Double.POSITIVE_INFINITY;
    for (int iteration = 0; iteration < MAX_ITERATIONS; iteration++) {
      relax(multiplier);
      double reached = strain + multiplier * equivalent;
      double ratio = hardening.stress(reached) / equivalent;
      if (Math.abs(ratio - 1) < TOLERANCE) {
        return multiplier;
      }
      if (ratio < 1) {
        low = multiplier;
      } else {
        high = multiplier;
      }
      double rate =
          hardening.slope(reached) * (equivalent + multiplier * equivalentRate)
              - ratio * equivalentRate;
      double next = multiplier + (1 - ratio) * equivalent / rate;
      multiplier = next > low && next < high ? next : (low + high) / 2;
    }
    force = Double.NaN;
    return Double.NaN;
  }

  /** The stresses left by a plastic multiplier, and the equivalent stress's derivative by it. */
  private void relax(double multiplier) {
    double a = compliance[0] + multiplier * flow[0];
    double b = compliance[1] + multiplier * flow[1];
    double c = compliance[2] + multiplier * flow[2];
    double over = 1 / (a * c - b * b);
    force = (c * trialOpening - b * trialRotation) * over;
    moment = (a * trialRotation - b * trialOpening) * over;
    double opening = flow[0] * force + flow[1] * moment;
    double rotation = flow[1] * force + flow[2] * moment;
    double forceRate = (b * rotation - c * opening) * over;
    double momentRate = (b * opening - a * rotation) * over;
    double relief = 1 / (1 + modulus * multiplier);
    hoopStress = (trialHoopStress - hoopCoupling * force / area) * relief;
    double hoopRate = -(hoopCoupling * forceRate / area + modulus * hoopStress) * relief;
    double overVolume = 1 / (height * area);
    equivalent =
        Math.sqrt((opening * force + rotation * moment) * overVolume + hoopStress * hoopStress);
    equivalentRate =
        ((opening * forceRate + rotation * momentRate) * overVolume + hoopStress * hoopRate)
            / equivalent;
  }

  /** The crack-mouth opening displacement. */
  double mouthOpening(double depth, SpringState state) {
    double present = depth + state.growth;
    return crack.mouthOpening(present, state.force, state.moment)
        + state.flankOpening
        + present * state.plasticRotation;
  }

  /** The share of the original wall that is left under the crack. */
  double ligamentLeft(double depth, SpringState state) {
    return (1 - (depth + state.growth) / thickness) * Math.exp(state.logArea);
  }
}
