package org.ligament.reliability;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.ligament.common.InputException;

/**
 * A reliability problem and how to solve it. Instances are immutable: each {@code with} method
 * returns a changed copy, or throws an {@link InputException} for a value out of range.
 *
 * <pre>{@code
 * Variables variables = Variables.builder()
 *     .add("resistance", Distribution.lognormal(300, 30))
 *     .add("load", Distribution.gumbel(150, 25)).build();
 * Estimate estimate = Reliability.of(variables, x -> x[0] - x[1]).solve(Method.FORM).estimate();
 * }</pre>
 */
public final class Reliability {
  private static final long MOST_DEFAULT_EVALUATIONS = 100_000_000;
  private static final long DEFAULT_RANDOM_NUMBERS = 2_000_000_000;

  private final Variables variables;
  private final LimitState limitState;
  private long seed = 1;
  private long samples;
  private double targetCov = 0.01;
  private long maxEvaluations;
  private int maxIterations = 100;
  private double differenceStep = 1e-6;
  private int threads = Runtime.getRuntime().availableProcessors();
  private boolean undefinedFails;
  private @Nullable Members members;

  private Reliability(Variables variables, LimitState limitState) {
    this.variables = variables;
    this.limitState = limitState;
    maxEvaluations = Math.min(MOST_DEFAULT_EVALUATIONS, DEFAULT_RANDOM_NUMBERS / variables.size());
  }

  public static Reliability of(Variables variables, LimitState limitState) {
    return new Reliability(variables, limitState);
  }

  /** The same seed gives the same numbers on any number of threads. The default is 1. */
  public Reliability withSeed(long value) {
    Reliability copy = copy();
    copy.seed = value;
    return copy;
  }

  /** Draws exactly this many samples, in place of sampling to the target. */
  public Reliability withSamples(long value) {
    require(value >= 2, "samples must be at least 2.");
    Reliability copy = copy();
    copy.samples = value;
    return copy;
  }

  /** Samples until the standard error is this share of pf, or of 1 − pf. The default is 0.01. */
  public Reliability withTargetCov(double value) {
    require(value > 0 && value <= 0.5, "target_cov must be above 0 and at most 0.5.");
    Reliability copy = copy();
    copy.targetCov = value;
    return copy;
  }

  /**
   * About how many evaluations one method may spend: by default 1e8, and fewer beyond 20 variables.
   * Below 50,000 there is no exploring, only sampling around the design points.
   */
  public Reliability withMaxEvaluations(long value) {
    require(value >= 10, "max_evaluations must be at least 10.");
    Reliability copy = copy();
    copy.maxEvaluations = value;
    return copy;
  }

  /** The steps that one search for a design point may take. The default is 100. */
  public Reliability withMaxIterations(int value) {
    require(value >= 1, "max_iterations must be at least 1.");
    Reliability copy = copy();
    copy.maxIterations = value;
    return copy;
  }

  /**
   * The step of finite differences, in standard deviations. The default, 1e-6, suits a formula; a
   * solver's noise calls for about 0.1. From 0.001 on, differences are central and the tolerance of
   * the search grows with the step.
   */
  public Reliability withDifferenceStep(double value) {
    require(value >= 1e-10 && value <= 1, "difference_step must lie between 1e-10 and 1.");
    Reliability copy = copy();
    copy.differenceStep = value;
    return copy;
  }

  /** The threads that sample. The default is one for each processor. */
  public Reliability withThreads(int value) {
    require(value >= 1, "there must be at least 1 thread.");
    Reliability copy = copy();
    copy.threads = value;
    return copy;
  }

  /**
   * Asks for the probability that any of {@code count} like members fails. The shared variables
   * have one value for all; each member has its own independent values of the others.
   */
  public Reliability withMembers(long count, List<String> shared) {
    Reliability copy = copy();
    copy.members = new Members(variables, (double) count, false, shared);
    return copy;
  }

  /** As {@link #withMembers}, for a number of members that is Poisson with this mean. */
  public Reliability withExpectedMembers(double mean, List<String> shared) {
    Reliability copy = copy();
    copy.members = new Members(variables, mean, true, shared);
    return copy;
  }

  /** Counts every point without a value as failed, however many. A warning gives their share. */
  public Reliability withUndefinedAsFailure() {
    Reliability copy = copy();
    copy.undefinedFails = true;
    return copy;
  }

  /** Solves by {@link Method#AUTO}. */
  public Result solve() {
    return solve(Method.AUTO);
  }

  public Result solve(Method method) {
    Space strict = new Space(variables, limitState);
    Space space = undefinedFails ? strict.failingWhereUndefined() : strict;
    Members independent = members != null && !members.shareVariables() ? members : null;
    try {
      Draft draft =
          new Analysis(space, settings(), independent == null ? members : null).solve(method);
      if (independent != null) {
        independent.combineIndependent(draft);
      }
      long evaluations = space.evaluations();
      if (undefinedFails) {
        Verdict.undefinedAmong(draft.failures, strict).ifPresent(draft.warnings::add);
      }
      return new Estimate(method, evaluations, draft);
    } catch (Refusal refusal) {
      Interval bounds = refusal.bounds();
      String message = refusal.explanation();
      if (independent != null && bounds != null) {
        bounds = independent.anyFails(bounds);
        message = "for one member, " + message;
      }
      return new NoEstimate(method, space.evaluations(), refusal.reason(), message, bounds);
    }
  }

  /**
   * The distribution of the function's own values, from plain samples of one member.
   *
   * @throws org.ligament.common.AnalysisException if half of the samples have no value
   */
  public ResponseDistribution distribution(int count) {
    return new ResponseDistribution(new Space(variables, limitState), settings(), count);
  }

  private Settings settings() {
    return new Settings(
        seed, samples, targetCov, maxEvaluations, maxIterations, differenceStep, threads);
  }

  private Reliability copy() {
    Reliability copy = new Reliability(variables, limitState);
    copy.seed = seed;
    copy.samples = samples;
    copy.targetCov = targetCov;
    copy.maxEvaluations = maxEvaluations;
    copy.maxIterations = maxIterations;
    copy.differenceStep = differenceStep;
    copy.threads = threads;
    copy.undefinedFails = undefinedFails;
    copy.members = members;
    return copy;
  }

  private static void require(boolean condition, String message) {
    if (!condition) {
      throw new InputException(message);
    }
  }
}
