package org.ligament.solver.external;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/**
 * What a solver's log must and must not say, for solvers whose exit status proves nothing.
 *
 * @param errors texts that fail the run
 * @param warnings texts whose lines are passed on to the user
 * @param success a text without which the run has failed
 */
public record LogRules(
    String file, List<String> errors, List<String> warnings, Optional<String> success) {
  private static final int MOST_WARNINGS = 3;

  /**
   * What a log says.
   *
   * @param error the first line that reports an error
   */
  record Verdict(Optional<String> error, List<String> warnings, boolean succeeded) {}

  Verdict read(Path folder) {
    Path log = folder.resolve(file);
    Set<String> warned = new LinkedHashSet<>();
    boolean succeeded = success.isEmpty();
    if (log.toFile().length() == 0) {
      return new Verdict(Optional.empty(), List.of(), succeeded);
    }
    try (BufferedReader lines =
        new BufferedReader(
            new InputStreamReader(Files.newInputStream(log), StandardCharsets.UTF_8))) {
      // A warning that ends in a colon names its subject on the next line.
      String lead = "";
      for (String line = lines.readLine(); line != null; line = lines.readLine()) {
        if (errors.stream().anyMatch(line::contains)) {
          return new Verdict(Optional.of(RunFolder.quoted(line)), List.of(), false);
        }
        if (warned.size() < MOST_WARNINGS && warnings.stream().anyMatch(line::contains)) {
          String warning = RunFolder.quoted(line);
          lead = warned.add(warning) && warning.endsWith(":") ? warning : "";
        } else if (!lead.isEmpty()) {
          warned.remove(lead);
          warned.add(RunFolder.quoted(lead + " " + line));
          lead = "";
        }
        succeeded |= success.filter(line::contains).isPresent();
      }
    } catch (IOException e) {
      return new Verdict(Optional.of(file + " cannot be read"), List.of(), false);
    }
    return new Verdict(Optional.empty(), List.copyOf(warned), succeeded);
  }

  String settings() {
    return file + " " + errors + " " + warnings + " " + success.orElse("");
  }
}
