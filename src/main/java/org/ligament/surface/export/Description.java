package org.ligament.surface.export;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.ligament.common.Numbers;
import org.ligament.common.Warning;
import org.ligament.common.Words;
import org.ligament.expression.Expression;
import org.ligament.surface.ModelUncertainty;
import org.ligament.surface.Quality;
import org.ligament.surface.Surface;
import org.ligament.surface.form.Form;
import org.ligament.surface.form.Multiplicative;
import org.ligament.surface.form.Notation;

/** What a reader must know to use a surface, in words. */
public final class Description {
  static final String EQUATION = "Equation";

  private static final double NOTABLE_OPTIMISM = 1.05;

  private Description() {}

  /** The statements that every export carries, by their headings. */
  static Map<String, String> of(Printed printed) {
    Surface surface = printed.surface();
    Map<String, String> notes = new LinkedHashMap<>();
    notes.put(EQUATION, equation(surface, printed.form()));
    List<String> coding = coding(surface, printed.form());
    notes.put(
        "Coding",
        coding.isEmpty()
            ? "none; the factors are in their own units"
            : String.join("; ", coding)
                + ". In a term, a factor's name stands for its coded value");
    notes.put("Units", units(surface));
    notes.put("Window", window(surface) + ". The surface does not hold outside it");
    notes.put("Error", error(surface));
    notes.put("Source", source(surface));
    notes.put("Rounding", printed.describeRounding());
    if (!surface.warnings().isEmpty()) {
      notes.put(
          "Warnings",
          surface.warnings().stream().map(Warning::message).collect(Collectors.joining(" ")));
    }
    return notes;
  }

  /** The equation as an expression, in the variables that {@link #coding} defines. */
  public static String equation(Surface surface, Form form) {
    return Expression.quote(surface.response())
        + " = "
        + form.write(Notation.PLAIN, variables(surface, form));
  }

  /** The equation of a table's columns, without their numbers. */
  static String generalEquation(Surface surface, Form form) {
    if (form instanceof Multiplicative product) {
      String base =
          IntStream.range(0, surface.axes().size())
              .mapToObj(k -> surface.parameters().get(k) + " = " + Numbers.exact(product.base(k)))
              .collect(Collectors.joining(", "));
      return surface.response()
          + " = r0 times the product of r_i/r0 over the factors. The term 1 is r0, and a term"
          + " factor@level is "
          + (product.isInNaturalUnits() ? "r_i" : "r_i/r0")
          + " at that level. Each r_i is linear between its levels, which include the base point,"
          + " where it is r0: "
          + base;
    }
    return (form.exponential() ? "natural log of " : "")
        + surface.response()
        + " = the sum of coefficient times term";
  }

  /** A line such as {@code x1 = a / 4 - 1} for each factor; none in natural units. */
  public static List<String> coding(Surface surface, Form form) {
    if (isUncoded(form)) {
      return List.of();
    }
    List<String> variables = variables(surface, form);
    return IntStream.range(0, variables.size())
        .mapToObj(k -> variables.get(k) + " = " + coded(surface, form, k))
        .toList();
  }

  private static List<String> variables(Surface surface, Form form) {
    String letter = "x";
    while (startsAName(letter, surface)) {
      letter += "c";
    }
    String prefix = letter;
    boolean uncoded = isUncoded(form);
    return IntStream.range(0, surface.axes().size())
        .mapToObj(k -> uncoded ? coded(surface, form, k) : prefix + (k + 1))
        .toList();
  }

  private static boolean startsAName(String prefix, Surface surface) {
    return surface.response().matches(prefix + "\\d+")
        || surface.parameters().stream().anyMatch(name -> name.matches(prefix + "\\d+"));
  }

  private static String coded(Surface surface, Form form, int factor) {
    return form.codings()
        .get(factor)
        .write(Notation.PLAIN, Expression.quote(surface.parameters().get(factor)));
  }

  private static boolean isUncoded(Form form) {
    return form.codings().stream().allMatch(coding -> coding.centre() == 0 && coding.scale() == 1)
        && form.labels().equals(form.natural().labels());
  }

  private static String units(Surface surface) {
    List<String> parts = new ArrayList<>();
    surface.axes().stream()
        .filter(axis -> !axis.unit().isEmpty())
        .forEach(axis -> parts.add(axis.name() + " in " + axis.unit()));
    if (!surface.unit().isEmpty()) {
      parts.add(surface.response() + " in " + surface.unit());
    }
    if (parts.isEmpty()) {
      return "none stated";
    }
    return String.join(", ", parts)
        + (parts.size() <= surface.axes().size() ? "; none stated for the rest" : "");
  }

  public static String window(Surface surface) {
    return surface.axes().stream()
        .map(axis -> axis.name() + " " + axis.window())
        .collect(Collectors.joining(", "));
  }

  /** The figures of the fit that exist. */
  public static String error(Surface surface) {
    if (surface.quality().isEmpty()) {
      return "unknown, since the surface came without its results";
    }
    Quality quality = surface.quality().get();
    List<String> parts = new ArrayList<>(List.of(Words.count(quality.points(), "result")));
    if (quality.degreesOfFreedom() == 0) {
      return parts.get(0) + ", all met exactly, so the error is unknown";
    }
    if (Double.isFinite(quality.r2())) {
      String q2 = Double.isFinite(quality.q2()) ? ", Q² " + Numbers.fixed(quality.q2(), 6) : "";
      parts.add(
          "R² "
              + Numbers.fixed(quality.r2(), 6)
              + q2
              + (surface.fittedOnLog() ? " (of the log)" : ""));
    }
    if (Double.isFinite(quality.leaveOneOutError())) {
      double relative = quality.relativeLeaveOneOutError();
      parts.add(
          "leave-one-out error "
              + Numbers.rounded(quality.leaveOneOutError(), 3)
              + (Double.isFinite(relative) ? " (" + Numbers.percent(relative) + ")" : ""));
    } else {
      parts.add("residual sd " + Numbers.rounded(quality.residualSd(), 3));
    }
    if (quality.optimism() >= NOTABLE_OPTIMISM) {
      parts.add(
          "the terms were chosen by that error, so expect "
              + Numbers.rounded(quality.optimism(), 2)
              + " times as much at new points");
    }
    quality.modelUncertainty().ifPresent(ratio -> parts.add(inWords(ratio) + " as fitted"));
    quality
        .predictiveUncertainty()
        .ifPresent(ratio -> parts.add(inWords(ratio) + " for a new result"));
    if (quality.conservativeShift() != 0) {
      parts.add(
          "then moved by "
              + Numbers.rounded(quality.conservativeShift(), 3)
              + (surface.fittedOnLog() ? " in the log" : "")
              + " to be conservative, which only bias and CoV include");
    }
    return String.join("; ", parts);
  }

  private static String inWords(ModelUncertainty ratio) {
    return "bias " + Numbers.fixed(ratio.bias(), 3) + ", CoV " + Numbers.percent(ratio.cov());
  }

  private static String source(Surface surface) {
    return (surface.source().isEmpty() ? "not stated" : surface.source())
        + "; version "
        + surface.version()
        + (surface.dataHash().isEmpty() ? "" : "; SHA-256 of the results " + surface.dataHash());
  }
}
