package org.ligament.solver.external;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.ligament.common.Warning;
import org.ligament.curve.io.CurveFile;
import org.ligament.curve.io.CurveReader;
import org.ligament.solver.Outcome;

/**
 * How the files of a user's solver become an outcome.
 *
 * @param curveFile the file that holds the curve, if there is one
 * @param skipBadRows whether rows of the curve that are not numbers only earn a warning
 */
public record ResultRules(
    Optional<String> curveFile,
    CurveReader curveReader,
    boolean skipBadRows,
    Map<String, ValueRule> values,
    LogRules log) {

  List<String> files() {
    return Stream.concat(curveFile.stream(), values.values().stream().map(ValueRule::file))
        .distinct()
        .toList();
  }

  Outcome read(Path folder, List<Warning> earlierWarnings) {
    LogRules.Verdict verdict = log.read(folder);
    if (verdict.error().isPresent()) {
      return new Outcome.Failed("the solver reported an error: " + verdict.error().get());
    }
    if (!verdict.succeeded()) {
      return new Outcome.Failed(log.file() + " does not say \"" + log.success().orElse("") + "\"");
    }
    List<Warning> warnings = new ArrayList<>(earlierWarnings);
    verdict.warnings().forEach(line -> warnings.add(new Warning("solver-warning", line)));
    Optional<CurveFile> curve =
        curveFile.map(name -> curveReader.read(RunFolder.result(folder, name)));
    Optional<String> unfinished = curve.flatMap(CurveFile::unfinished);
    if (unfinished.isPresent()) {
      return new Outcome.Failed("the analysis did not finish: " + unfinished.get());
    }
    for (Warning warning : curve.map(CurveFile::warnings).orElse(List.of())) {
      String message = RunFolder.withoutFolder(warning.message(), folder);
      // Such rows are the mark of an analysis that diverged, or of a file that was cut short.
      if (warning.code().equals("rows-left-out") && !skipBadRows) {
        return new Outcome.Failed(
            "the curve has rows that are not numbers (see skip_bad_rows). " + message);
      }
      warnings.add(new Warning(warning.code(), message));
    }
    Map<String, Double> numbers = new LinkedHashMap<>();
    values.forEach(
        (name, rule) -> numbers.put(name, rule.read(RunFolder.result(folder, rule.file()))));
    return new Outcome.Solved(curve.map(CurveFile::curve), numbers, "", warnings);
  }

  String settings() {
    StringBuilder text = new StringBuilder(curveFile.orElse("") + "\n" + curveReader + "\n");
    values.forEach((name, rule) -> text.append(name + ": " + rule.settings() + "\n"));
    return text + log.settings() + "\n" + skipBadRows;
  }
}
