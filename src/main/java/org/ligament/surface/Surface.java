package org.ligament.surface;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.ligament.common.AtomicFiles;
import org.ligament.common.InputException;
import org.ligament.common.Internal;
import org.ligament.common.Json;
import org.ligament.common.Warning;
import org.ligament.expression.Expression;
import org.ligament.surface.form.Form;
import org.ligament.surface.form.Notation;
import org.ligament.table.TextFiles;

/**
 * A response surface: an equation, the window in which it holds, its units, its error and its
 * origin. Points are in natural units, in the order of {@link #axes}. Immutable.
 */
public final class Surface implements org.ligament.expression.Function {
  private static final int MOST_BYTES = 64 << 20;
  private static final int LONGEST_INLINED = 100_000;

  private final Identity identity;
  private final List<Axis> axes;
  private final Form form;
  private final @Nullable FitError error;
  private final List<Warning> warnings;

  /** What a surface is called and where it came from. */
  record Identity(
      String name, int version, String response, String unit, String source, String dataHash) {}

  Surface(
      Identity identity,
      List<Axis> axes,
      Form form,
      @Nullable FitError error,
      List<Warning> warnings) {
    this.identity = identity;
    this.axes = List.copyOf(axes);
    this.form = form;
    this.error = error;
    this.warnings = List.copyOf(warnings);
  }

  /** A surface whose coefficients come from elsewhere, so that its error is unknown. */
  @Internal
  public static Surface of(String name, String unit, List<Axis> axes, Form form, String source) {
    Names.check(name, axes.stream().map(Axis::name).toList());
    Identity identity = new Identity(name, 1, name, unit, source, "");
    return new Surface(identity, axes, form, null, List.of());
  }

  /** Reads a surface that {@link #write} or the command line saved. */
  public static Surface read(Path file) {
    return SurfaceJson.read(file.toString(), TextFiles.read(file, MOST_BYTES));
  }

  /**
   * One of Sandvik's strain-capacity surfaces, such as {@code shell_t20_global}.
   *
   * @throws InputException that lists the valid names, if this is none of them
   */
  public static Surface published(String name) {
    return PublishedSurfaces.read(name);
  }

  /** Saves the surface as JSON, replacing the file whole. */
  public void write(Path file) {
    AtomicFiles.write(file, Json.write(SurfaceJson.write(this)));
  }

  public String name() {
    return identity.name();
  }

  /** Counted from 1 within its folder. */
  public int version() {
    return identity.version();
  }

  public String response() {
    return identity.response();
  }

  /** The response's unit, or empty. */
  public String unit() {
    return identity.unit();
  }

  /** The files, runs or publication behind it. */
  public String source() {
    return identity.source();
  }

  /** The SHA-256 of the results as they are stored beside it, or empty if they are not stored. */
  public String dataHash() {
    return identity.dataHash();
  }

  public List<Axis> axes() {
    return axes;
  }

  /** Empty for a published or typed-in surface. */
  public Optional<Quality> quality() {
    return error().map(FitError::quality);
  }

  public List<Warning> warnings() {
    return warnings;
  }

  /** The coefficients in coded units, by term: {@code 1}, {@code a^2}, {@code a*length}. */
  public Map<String, Double> coefficients() {
    return byLabel(form);
  }

  /** The coefficients in the factors' own units. */
  public Map<String, Double> naturalCoefficients() {
    return byLabel(form.natural());
  }

  /** The coefficients with their standard errors, in coded units. */
  public List<Coefficient> coefficientTable() {
    return FitError.table(error, form, false);
  }

  public List<Coefficient> naturalCoefficientTable() {
    return FitError.table(error, form, true);
  }

  /** The value at a point, inside the window or not; NaN where the equation has none. */
  public double value(double... point) {
    requirePoint(point);
    double value = form.value(point);
    return Double.isFinite(value) ? value : Double.NaN;
  }

  /** The value with its 95 % prediction interval. */
  public Prediction predict(double... point) {
    return predictor(0.95).apply(point);
  }

  /** Predicts with intervals of another confidence, such as 0.9. */
  public Function<double[], Prediction> predictor(double confidence) {
    if (!(confidence > 0 && confidence < 1)) {
      throw new InputException("a confidence must lie between 0 and 1, as 0.95 does.");
    }
    double multiple = error == null ? Double.NaN : error.studentQuantile(confidence);
    double shift = quality().map(Quality::conservativeShift).orElse(0.0);
    return point -> {
      double value = value(point);
      double centre = (fittedOnLog() ? Math.log(value) : value) - shift;
      double half = multiple * predictionSd(point);
      return fittedOnLog()
          ? new Prediction(value, Math.exp(centre - half), Math.exp(centre + half), contains(point))
          : new Prediction(value, centre - half, centre + half, contains(point));
    };
  }

  /** Whether the point lies in the window. */
  public boolean contains(double... point) {
    requirePoint(point);
    return IntStream.range(0, axes.size()).allMatch(k -> axes.get(k).contains(point[k]));
  }

  /** Whether the scale of the fit, and so of its errors, is the response's logarithm. */
  public boolean fittedOnLog() {
    return form.fittedOnLog();
  }

  /** The standard error of the surface at a point, on the scale of the fit; NaN if unknown. */
  public double standardError(double... point) {
    requirePoint(point);
    return error == null ? Double.NaN : error.standardError(form, point);
  }

  /**
   * The standard deviation of a new result about the surface: its error and the residuals', times
   * {@link Quality#optimism}. Where the fit had a list of weights, it is for a result of average
   * weight.
   */
  public double predictionSd(double... point) {
    if (error == null) {
      return Double.NaN;
    }
    // Results scatter about the surface as it was before any conservative shift.
    double shift = error.quality().conservativeShift();
    double expected = fittedOnLog() ? value(point) * Math.exp(-shift) : value(point) - shift;
    return error.quality().optimism()
        * Math.hypot(standardError(point), error.scatter(point, expected));
  }

  /** The covariance of the coded coefficients. */
  public Optional<double[][]> covariance() {
    return error()
        .filter(known -> known.quality().degreesOfFreedom() > 0)
        .map(FitError::covariance);
  }

  /** The surface raised by an offset on the scale of the fit. It keeps no estimate of error. */
  @Internal
  public Surface shiftedBy(double offset) {
    return new Surface(identity, axes, form.shiftedBy(offset), null, warnings);
  }

  /** This surface under another name, which exports give to its function. */
  public Surface named(String name) {
    Names.check(name, parameters());
    Identity renamed = new Identity(name, version(), response(), unit(), source(), dataHash());
    return new Surface(renamed, axes, form, error, warnings);
  }

  /** The name, if a surface may have it. */
  @Internal
  public static String checkedName(String name) {
    Names.checkOne(name);
    return name;
  }

  /** This surface as one version of a history. */
  @Internal
  public Surface stored(int version, String dataHash) {
    Identity numbered = new Identity(name(), version, response(), unit(), source(), dataHash);
    return new Surface(numbered, axes, form, error, warnings);
  }

  Surface withError(FitError known) {
    return new Surface(identity, axes, form, known, warnings);
  }

  Surface withWarnings(List<Warning> all) {
    return new Surface(identity, axes, form, error, all);
  }

  @Internal
  public Form form() {
    return form;
  }

  Optional<FitError> error() {
    return Optional.ofNullable(error);
  }

  @Override
  @Internal
  public List<String> parameters() {
    return axes.stream().map(Axis::name).toList();
  }

  @Override
  @Internal
  public double apply(double[] arguments) {
    return value(arguments);
  }

  @Internal
  @Override
  public Optional<Expression> body() {
    List<String> coded = new ArrayList<>();
    for (int k = 0; k < axes.size(); k++) {
      String variable = "`" + axes.get(k).name() + "`";
      coded.add("(" + form.codings().get(k).write(Notation.PLAIN, variable) + ")");
    }
    String text = form.write(Notation.PLAIN, coded);
    // An expression would take a factor called pi for the number.
    return text.length() > LONGEST_INLINED || parameters().contains("pi")
        ? Optional.empty()
        : Optional.of(Expression.parse(text));
  }

  @Override
  public Optional<String> outsideValidity(double[] arguments) {
    requirePoint(arguments);
    return Axis.outside(axes, arguments);
  }

  private void requirePoint(double[] point) {
    if (point.length != axes.size()) {
      throw new InputException(
          name()
              + " takes "
              + axes.size()
              + " values ("
              + String.join(", ", parameters())
              + "), not "
              + point.length
              + ".");
    }
  }

  private static Map<String, Double> byLabel(Form form) {
    Map<String, Double> values = new LinkedHashMap<>();
    double[] coefficients = form.coefficients();
    form.labels().forEach(label -> values.put(label, coefficients[values.size()]));
    return Collections.unmodifiableMap(values);
  }
}
