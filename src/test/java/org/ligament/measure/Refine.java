package org.ligament.measure;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.ligament.common.Numbers;
import org.ligament.testing.Cli;

/**
 * pf after refinement beside pf from sampling the solver itself, on the strain equations. With the
 * argument {@code line-spring}, refines the girth-weld study and checks it by FORM on the solver.
 */
public final class Refine {
  private static final String STUDY = "doe/strain-equations.toml";
  private static final String DIRECT =
      "reliability.limit_state=global_strain(depth, flaw, pressure, 10^z) - strain";
  private static final String REFINE = "reliability.refine.surface=capacity";

  private Refine() {}

  public static void main(String[] arguments) throws IOException {
    if (arguments.length > 0) {
      lineSpring();
      return;
    }
    System.out.println(
        "| case | hoop ratio | before | after | solver itself | after / solver | added runs |");
    System.out.println("| --- | --- | --- | --- | --- | --- | --- |");
    compare("as shipped");
    compare(
        "plain quadratic", "surfaces.capacity.transform=none", "reliability.sweep.pressure=[0.5]");
    compare(
        "mean strain 0.003", "variables.strain.mean=0.003", "reliability.sweep.pressure=[0, 0.5]");
    compare(
        "small flaws, 25-run design",
        "variables.depth={distribution='lognormal', mean=2.2, cov=0.1}",
        "variables.flaw={distribution='lognormal', mean=60, cov=0.2}",
        "design.kind=central-composite",
        "reliability.sweep.pressure=[0.1]");
  }

  private static void lineSpring() {
    Object[] common = {
      "run",
      "doe/girth-weld.toml",
      "--json",
      "--set",
      "reliability.sweep.pressure=[0.25]",
      "--set",
      "reliability.methods=[form]",
      "--set"
    };
    System.out.println(
        "| limit state on | FORM β | FORM pf | sampled pf | runs beyond the design |");
    System.out.println("| --- | --- | --- | --- | --- |");
    String[][] cases = {
      {"the fitted surface", "reliability.seed=1"},
      {"the refined surface", REFINE},
      {"the solver itself", DIRECT}
    };
    for (String[] one : cases) {
      List<Object> command = new ArrayList<>(List.of(common));
      command.add(one[1]);
      if (!one[1].equals(DIRECT)) {
        command.addAll(List.of("--set", "reliability.methods=[form, auto]"));
      }
      JsonNode result = Cli.ok(command.toArray()).json();
      JsonNode form = result.at("/reliability/0");
      List<String> cells =
          List.of(
              one[0],
              Numbers.fixed(form.path("beta").asDouble(Double.NaN), 3),
              Numbers.probability(form.path("pf").asDouble(Double.NaN)),
              Numbers.probability(result.at("/reliability/1/pf").asDouble(Double.NaN)),
              Integer.toString(result.at("/runs/total").asInt() - 81));
      System.out.println("| " + String.join(" | ", cells) + " |");
    }
  }

  private static void compare(String name, String... settings) throws IOException {
    JsonNode direct = run(DIRECT, settings);
    JsonNode refined = run(REFINE, settings);
    for (int i = 0; i < direct.path("reliability").size(); i++) {
      JsonNode entry = refined.path("reliability").get(i);
      double truth = direct.path("reliability").get(i).path("pf").asDouble(Double.NaN);
      double after = entry.path("pf").asDouble(Double.NaN);
      List<String> cells =
          List.of(
              name,
              Numbers.exact(entry.path("at").path("pressure").asDouble()),
              Numbers.probability(
                  refined
                      .path("refine")
                      .path("points")
                      .get(i)
                      .path("pf_before")
                      .asDouble(Double.NaN)),
              Numbers.probability(after),
              Numbers.probability(truth),
              Double.isNaN(truth) ? "" : Numbers.fixed(after / truth, 3),
              refined.path("refine").path("added_runs").asText());
      System.out.println("| " + String.join(" | ", cells) + " |");
    }
  }

  private static JsonNode run(String first, String... settings) throws IOException {
    Path out = Files.createTempDirectory(Path.of("target"), "refine");
    List<Object> arguments = new ArrayList<>(List.of("run", STUDY, "--json", "--out", out));
    Stream.concat(Stream.of(first, "reliability.methods=auto"), Stream.of(settings))
        .forEach(setting -> arguments.addAll(List.of("--set", setting)));
    return Cli.run(arguments.toArray()).json();
  }
}
