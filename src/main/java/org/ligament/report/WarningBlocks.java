package org.ligament.report;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.ligament.common.Warning;
import org.ligament.common.Words;

/** The warnings, one notice for each kind. */
final class WarningBlocks {
  private static final int MOST_WARNINGS = 30;

  private WarningBlocks() {}

  static List<Block> of(List<Warning> warnings) {
    if (warnings.isEmpty()) {
      return List.of(new Block.Paragraph("There are no warnings."));
    }
    Map<String, List<String>> byCode =
        warnings.stream()
            .sorted(Comparator.comparing(warning -> !extrapolatesPf(warning)))
            .collect(
                Collectors.groupingBy(
                    Warning::code,
                    LinkedHashMap::new,
                    Collectors.mapping(Warning::message, Collectors.toList())));
    int most = Math.max(1, MOST_WARNINGS / byCode.size());
    List<Block> blocks = new ArrayList<>();
    blocks.add(new Block.Heading(Words.count(warnings.size(), "warning")));
    byCode.forEach(
        (code, messages) -> {
          List<String> shown = new ArrayList<>(messages.stream().limit(most).toList());
          if (messages.size() > most) {
            shown.add("result.json has " + (messages.size() - most) + " more of this kind.");
          }
          blocks.add(new Block.Notice("warning", Labels.sentence(code.replace('-', ' ')), shown));
        });
    return blocks;
  }

  /** Whether it says that a pf rests on a surface or model outside its window. */
  static boolean extrapolatesPf(Warning warning) {
    return Set.of("design-point-outside-window", "pf-outside-window").contains(warning.code());
  }
}
