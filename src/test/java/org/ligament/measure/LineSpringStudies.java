package org.ligament.measure;

import static org.ligament.measure.LineSpringValidation.header;
import static org.ligament.measure.LineSpringValidation.row;
import static org.ligament.measure.LineSpringValidation.signedPercent;

import java.io.PrintWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.ligament.cli.Main;
import org.ligament.common.Numbers;
import org.ligament.surface.Fit;
import org.ligament.surface.FitOptions;
import org.ligament.surface.Observations;
import org.ligament.surface.Surface;

/** Runs the four girth-weld studies of doe/, and sets their results beside Sandvik's. */
public final class LineSpringStudies {
  /** Whether capacity should rise or fall with each factor. */
  private static final int[] TRENDS = {-1, -1, -1, 1};

  private record Study(String file, String published, double length, String fourth, double base) {}

  private static final List<Study> STUDIES =
      List.of(
          new Study("girth-weld-15mm", "shell_t15", 100, "c2", 1),
          new Study("girth-weld", "shell_t20", 175, "c2", 1),
          new Study("girth-weld-25mm", "shell_t25", 175, "c2", 1),
          new Study("girth-weld-hardening", "solid_t20", 150, "n", 0.07));

  private LineSpringStudies() {}

  public static void main(String[] arguments) {
    Map<String, Map<String, Double>> ours = new LinkedHashMap<>();
    header("Surface", "Values", "Reversed trends", "Base point", "Published", "Difference");
    for (Study study : STUDIES) {
      Path out = Path.of("target", "line-spring-studies", study.file());
      PrintWriter errors = new PrintWriter(System.err, true, StandardCharsets.UTF_8);
      String[] command = {"run", "doe/" + study.file() + ".toml", "--out", out.toString()};
      Main.run(new PrintWriter(Writer.nullWriter()), errors, command);
      for (String criterion : List.of("global", "local")) {
        String name = study.published() + "_" + criterion;
        Observations runs =
            Observations.read(
                out.resolve("runs.csv"),
                criterion + "_strain",
                "a",
                "length",
                "hoop",
                study.fourth());
        Map<String, Double> base =
            Map.of("a", 4.0, "length", study.length(), "hoop", 0.25, study.fourth(), study.base());
        FitOptions options =
            FitOptions.terms("quadratic").withBase(base).codedByBase().throughBase();
        ours.put(name, Fit.of(runs, options).surface().coefficients());
        double value = ours.get(name).get("1");
        double published = Surface.published(name).coefficients().get("1");
        row(
            name,
            Integer.toString(runs.size()),
            reversals(runs),
            Numbers.fixed(value, 4),
            Numbers.fixed(published, 4),
            signedPercent(value / published - 1));
      }
    }
    coefficients(ours);
  }

  /** Counts the pairs of runs that differ in one factor and go against its trend. */
  private static String reversals(Observations runs) {
    int pairs = 0;
    int reversed = 0;
    double worst = 0;
    for (int low = 0; low < runs.size(); low++) {
      for (int high = 0; high < runs.size(); high++) {
        double[] from = runs.point(low);
        double[] to = runs.point(high);
        int[] changed = IntStream.range(0, from.length).filter(k -> from[k] != to[k]).toArray();
        if (changed.length == 1 && to[changed[0]] > from[changed[0]]) {
          double against = -TRENDS[changed[0]] * (runs.value(high) / runs.value(low) - 1);
          pairs++;
          reversed += against >= 0 ? 1 : 0;
          worst = Math.max(worst, against);
        }
      }
    }
    return reversed + " of " + pairs + (reversed > 0 ? ", by up to " + Numbers.percent(worst) : "");
  }

  private static void coefficients(Map<String, Map<String, Double>> ours) {
    List<String> names = new ArrayList<>(List.of("Term"));
    names.addAll(ours.keySet());
    header(names.toArray(String[]::new));
    for (String term : ours.get("shell_t20_global").keySet()) {
      List<String> cells = new ArrayList<>(List.of("`" + term + "`"));
      ours.forEach(
          (name, coefficients) -> {
            String key = name.startsWith("solid") ? term.replace("c2", "n") : term;
            double published = Surface.published(name).coefficients().get(key);
            cells.add(
                Numbers.fixed(100 * coefficients.get(key), 2)
                    + " ("
                    + Numbers.fixed(100 * published, 2)
                    + ")");
          });
      row(cells.toArray(String[]::new));
    }
  }
}
