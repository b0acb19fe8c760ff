package org.ligament.surface.export;

import static org.ligament.surface.Samples.grid;
import static org.ligament.surface.Samples.levels;

import java.util.List;
import org.ligament.surface.Fit;
import org.ligament.surface.FitOptions;
import org.ligament.surface.Observations;
import org.ligament.surface.Surface;

/** A surface of each form, with names that are keywords, clash, or would end a comment. */
final class AwkwardSurfaces {
  /** What each language makes of the names below, none of which is a keyword. */
  static final List<String> FUNCTIONS = List.of("cmd", "D_t", "sigma_c");

  private AwkwardSurfaces() {}

  static List<Surface> all() {
    return List.of(
        fit("=cmd", List.of("yield", "D", "d"), FitOptions.terms("quadratic").codedByBase()),
        fit(
            "D/t",
            List.of("log", "x1", "*/ \"\"\" \\u000a ??/"),
            FitOptions.terms("squares").withLogResponse(true).withLogFactors(List.of("log"))),
        fit(
            "σ_c",
            List.of("double", "total", "深さ " + "long name ".repeat(8) + "max"),
            FitOptions.terms("multiplicative")));
  }

  /** One point inside the window, and one beyond it. */
  static List<double[]> points() {
    return List.of(levels(1.3, -2.6, 3e-5), levels(4.5, -0.5, 0.5e-5));
  }

  private static Surface fit(String name, List<String> factors, FitOptions options) {
    Observations results =
        grid(
            factors,
            p -> 9 + Math.sin(p[0]) * p[1] + Math.sqrt(1e5 * p[2]),
            levels(1, 2, 3, 4),
            levels(-3, -2, -1),
            levels(1e-5, 2e-5, 5e-5));
    return Fit.of(results.withSource("C:\\users\\"), options).surface().named(name);
  }
}
