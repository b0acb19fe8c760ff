package org.ligament.study.runs;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.ligament.common.Numbers;
import org.ligament.common.Warning;
import org.ligament.common.Words;
import org.ligament.study.experiment.Experiment;
import org.ligament.study.experiment.Reading;
import org.ligament.study.experiment.Response;
import org.ligament.study.stage.StageResult;

/**
 * Every run of a campaign.
 *
 * @param runs the rows of {@code runs.csv}: the design, then the points added to it
 * @param limitStateRuns those that a limit state asked of the solver itself
 */
public record RunsResult(Experiment experiment, List<Run> runs, List<Run> limitStateRuns)
    implements StageResult {
  private static final int MOST_NAMED = 8;
  private static final int MOST_CAUSES = 5;

  public int total() {
    return runs.size() + limitStateRuns.size();
  }

  /** The runs that this command solved or collected. */
  public int solved() {
    return total() - reused() - failed();
  }

  public int reused() {
    return (int) all().filter(Run::isReused).count();
  }

  public int failed() {
    return failures().size();
  }

  public List<Run> failures() {
    return all().filter(run -> run.failure().isPresent()).toList();
  }

  @Override
  public void addTo(ObjectNode result) {
    ObjectNode counts = result.putObject("runs").put("total", total()).put("solved", solved());
    counts.put("reused", reused()).put("failed", failed());
    if (failed() > 0) {
      ArrayNode list = result.putArray("failed_runs");
      for (Run run : failures()) {
        ObjectNode entry = list.addObject();
        if (run.number() > 0) {
          entry.put("run", run.number());
        }
        entry.put("folder", run.place()).put("cause", run.failure().orElseThrow());
      }
    }
  }

  @Override
  public List<String> summary() {
    List<String> lines = new ArrayList<>();
    int added = runs.size() - experiment.design().size();
    lines.add(
        (Words.count(total(), "run") + " of " + experiment.solverKind())
            + (added > 0 ? ", " + added + " added to the design" : "")
            + (limitStateRuns.isEmpty()
                ? ""
                : ", " + limitStateRuns.size() + " for the limit state")
            + (": " + solved() + " solved, " + reused() + " reused, " + failed() + " failed"));
    experiment.responses().forEach(response -> lines.add(range(response)));
    return lines;
  }

  private String range(Response response) {
    double[] values =
        runs.stream()
            .flatMapToDouble(run -> run.value(response.name()).stream())
            .sorted()
            .toArray();
    if (values.length == 0) {
      return "  " + response.name() + ": no value";
    }
    String lowest = Numbers.rounded(values[0], 4);
    String highest = Numbers.rounded(values[values.length - 1], 4);
    return ("  " + response.name() + ": " + lowest)
        + (highest.equals(lowest) ? "" : " to " + highest)
        + (response.unit().isEmpty() ? "" : " " + response.unit())
        + (values.length < runs.size() ? ", in " + values.length + " of the runs" : "");
  }

  /**
   * One warning for each cause of failure, each response with gaps, and each code of the solver.
   */
  @Override
  public List<Warning> warnings() {
    List<Warning> warnings = new ArrayList<>(failureWarnings());
    for (Response response : experiment.responses()) {
      String name = response.name();
      List<Run> without = all().filter(run -> run.gaps().containsKey(name)).toList();
      if (!without.isEmpty()) {
        warnings.add(
            merged(
                "response-missing",
                without,
                " gave no " + name + " and cannot enter its fit",
                run -> run.gaps().getOrDefault(name, "")));
      }
    }
    for (String code :
        all().flatMap(run -> run.warnings().stream()).map(Warning::code).distinct().toList()) {
      List<Run> warned = all().filter(run -> !messages(run, code).isEmpty()).toList();
      warnings.add(merged(code, warned, "", run -> messages(run, code)));
    }
    return warnings;
  }

  private static String messages(Run run, String code) {
    return run.warnings().stream()
        .filter(warning -> warning.code().equals(code))
        .map(Warning::message)
        .collect(Collectors.joining(" "));
  }

  /** Causes that differ only in their numbers count as one. */
  private List<Warning> failureWarnings() {
    Map<String, List<Run>> byCause = new LinkedHashMap<>();
    for (Run run : failures()) {
      String cause = run.failure().orElseThrow().replaceAll("[-+.\\d]+", "");
      boolean apart = byCause.containsKey(cause) || byCause.size() < MOST_CAUSES;
      byCause.computeIfAbsent(apart ? cause : "", unused -> new ArrayList<>()).add(run);
    }
    return byCause.values().stream()
        .map(alike -> merged("run-failed", alike, " failed", run -> run.failure().orElseThrow()))
        .toList();
  }

  private Warning merged(String code, List<Run> affected, String what, Function<Run, String> why) {
    String first = why.apply(affected.get(0));
    if (affected.size() == 1) {
      return new Warning(code, "run " + affected.get(0).label() + what + ": " + first);
    }
    String names =
        affected.stream().limit(MOST_NAMED).map(Run::label).collect(Collectors.joining(", "));
    String which =
        affected.size() == total()
            ? "all " + total() + " runs"
            : (affected.size() + " of " + total() + " runs (" + names)
                + (affected.size() > MOST_NAMED ? ", ...)" : ")");
    boolean same = affected.stream().map(why).allMatch(first::equals);
    return new Warning(
        code, which + what + (same ? "" : "; in run " + affected.get(0).label()) + ": " + first);
  }

  @Override
  public Optional<String> failure() {
    if (total() > 0 && failed() == total()) {
      return Optional.of("no run gave a result.");
    }
    boolean noResponse =
        !experiment.responses().isEmpty()
            && total() > 0
            && all()
                .flatMap(run -> run.readings().values().stream())
                .noneMatch(Reading.Value.class::isInstance);
    return noResponse ? Optional.of("no run gave any response.") : Optional.empty();
  }

  private Stream<Run> all() {
    return Stream.concat(runs.stream(), limitStateRuns.stream());
  }
}
