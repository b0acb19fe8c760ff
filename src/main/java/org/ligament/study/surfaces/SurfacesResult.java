package org.ligament.study.surfaces;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.ligament.common.Numbers;
import org.ligament.common.TextColumns;
import org.ligament.common.Warning;
import org.ligament.study.stage.StageResult;
import org.ligament.surface.Coefficient;
import org.ligament.surface.Quality;
import org.ligament.surface.Surface;
import org.ligament.surface.SurfaceJson;
import org.ligament.surface.export.Description;
import org.ligament.surface.export.Lines;
import org.ligament.surface.history.Change;

/**
 * The surfaces that a command fitted or imported.
 *
 * @param failures why each of the others could not be fitted
 * @param showCoefficients whether the summary lists them, as it does when fitting is the whole job
 */
public record SurfacesResult(
    List<StoredSurface> surfaces, List<String> failures, boolean showCoefficients)
    implements StageResult {
  static final String BIAS = "_bias";
  static final String COV = "_cov";

  private static final int WIDTH = 96;

  /** The surfaces, for expressions to call. */
  public Map<String, Surface> functions() {
    Map<String, Surface> functions = new LinkedHashMap<>();
    surfaces.forEach(stored -> functions.put(stored.surface().name(), stored.surface()));
    return functions;
  }

  public Optional<StoredSurface> find(String name) {
    return surfaces.stream().filter(stored -> stored.surface().name().equals(name)).findFirst();
  }

  /** {@code NAME_bias} and {@code NAME_cov} of each surface that has them, for a new result. */
  public Map<String, Double> constants() {
    Map<String, Double> constants = new LinkedHashMap<>();
    surfaces.forEach(stored -> constants.putAll(constantsOf(stored.surface())));
    return constants;
  }

  static Map<String, Double> constantsOf(Surface surface) {
    return surface
        .quality()
        .flatMap(Quality::predictiveUncertainty)
        .map(
            ratio -> Map.of(surface.name() + BIAS, ratio.bias(), surface.name() + COV, ratio.cov()))
        .orElse(Map.of());
  }

  @Override
  public void addTo(ObjectNode result) {
    for (StoredSurface stored : surfaces) {
      ObjectNode entry = SurfaceJson.summary(stored.surface());
      stored.fit().ifPresent(fit -> entry.setAll(SurfaceJson.diagnostics(fit)));
      result.withObjectProperty("surfaces").set(stored.surface().name(), entry);
    }
  }

  @Override
  public List<String> summary() {
    List<String> lines = new ArrayList<>();
    for (StoredSurface stored : surfaces) {
      Surface surface = stored.surface();
      String what =
          stored
              .fit()
              .map(fit -> fit.choice().isPresent() ? "auto" : fit.model().toString())
              .orElse(surface.source());
      paragraph(
          lines, "Surface " + surface.name() + ", version " + surface.version() + ": " + what, "");
      stored.fit().flatMap(fit -> fit.choice()).ifPresent(choice -> paragraph(lines, choice, "  "));
      surface.quality().ifPresent(unused -> paragraph(lines, Description.error(surface), "  "));
      paragraph(lines, "window: " + Description.window(surface), "  ");
      if (showCoefficients) {
        lines.addAll(coefficients(surface));
      }
    }
    return lines;
  }

  private static void paragraph(List<String> lines, String text, String indent) {
    List<String> wrapped = Lines.wrap(text, WIDTH);
    for (int i = 0; i < wrapped.size(); i++) {
      lines.add((i == 0 ? indent : "    ") + wrapped.get(i));
    }
  }

  private static List<String> coefficients(Surface surface) {
    List<List<String>> rows = new ArrayList<>();
    rows.add(List.of("term", "coded", "standard error", "p", "natural"));
    List<Coefficient> coded = surface.coefficientTable();
    List<Map.Entry<String, Double>> natural = List.copyOf(surface.naturalCoefficients().entrySet());
    for (int k = 0; k < natural.size(); k++) {
      String label = natural.get(k).getKey();
      Coefficient row =
          k < coded.size()
              ? coded.get(k)
              : new Coefficient(label, Double.NaN, Double.NaN, Double.NaN);
      rows.add(
          List.of(
              label,
              Change.shown(row.value(), 7),
              Change.shown(row.standardError(), 3),
              Change.shown(row.pValue(), 2),
              Numbers.rounded(natural.get(k).getValue(), 7)));
    }
    return TextColumns.align(rows);
  }

  @Override
  public List<Warning> warnings() {
    return surfaces.stream()
        .flatMap(
            stored ->
                Stream.concat(stored.dataWarnings().stream(), stored.surface().warnings().stream())
                    .map(w -> new Warning(w.code(), stored.surface().name() + ": " + w.message())))
        .toList();
  }

  @Override
  public Optional<String> failure() {
    return failures.isEmpty() ? Optional.empty() : Optional.of(String.join("\n", failures));
  }
}
