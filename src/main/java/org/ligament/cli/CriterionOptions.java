package org.ligament.cli;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.ligament.common.InputException;
import org.ligament.curve.Criterion;
import org.ligament.pipe.LocalCtodLimit;
import org.ligament.table.NumberText;
import picocli.CommandLine.Option;

/** The options that choose failure criteria. */
final class CriterionOptions {
  @Option(
      names = "--criterion",
      paramLabel = "NAME[=LIMIT]",
      description =
          "max-load (the default), tangency, local-ctod[=MM], initiation=MM, ctod=MM, growth=MM or"
              + " strain=FRACTION. May be repeated.")
  private List<String> typed = new ArrayList<>();

  @Option(names = "--ligament", paramLabel = "MM", description = "For local-ctod: t - a.")
  private @Nullable Double ligament;

  @Option(
      names = "--ctod-at-1mm",
      paramLabel = "MM",
      description = "For local-ctod: the resistance at 1 mm of growth.")
  private @Nullable Double ctodAt1mm;

  @Option(names = "--yield-to-tensile", paramLabel = "RATIO", description = "For local-ctod: Y/T.")
  private @Nullable Double yieldToTensile;

  /** Each criterion by the text that chose it. */
  Map<String, Criterion> read() {
    boolean forEquation = ligament != null || ctodAt1mm != null || yieldToTensile != null;
    if (forEquation && !typed.contains("local-ctod")) {
      throw new InputException(
          "--ligament, --ctod-at-1mm and --yield-to-tensile go with --criterion local-ctod.");
    }
    Map<String, Criterion> criteria = new LinkedHashMap<>();
    for (String text : typed.isEmpty() ? List.of("max-load") : typed) {
      criteria.put(text, criterion(text));
    }
    return criteria;
  }

  private Criterion criterion(String text) {
    String[] parts = text.split("=", 2);
    if (parts.length == 2) {
      return Criterion.named(parts[0], number("--criterion " + text, parts[1]));
    }
    if (text.equals("local-ctod")) {
      if (ligament == null || ctodAt1mm == null || yieldToTensile == null) {
        throw new InputException(
            "give local-ctod=MM, or all of --ligament, --ctod-at-1mm and --yield-to-tensile.");
      }
      return Criterion.localCtod(LocalCtodLimit.require(ligament, ctodAt1mm, yieldToTensile));
    }
    if (List.of("initiation", "ctod", "growth", "strain").contains(text)) {
      throw new InputException("give the limit too, as in --criterion " + text + "=0.02.");
    }
    return Criterion.named(text);
  }

  static double number(String option, String text) {
    double value = NumberText.parse(text);
    if (Double.isNaN(value)) {
      throw new InputException(option + ": \"" + text + "\" is not a number.");
    }
    return value;
  }
}
