package org.ligament.docs;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** A page of the manual and its fenced blocks. */
record ManualPage(Path file, String text) {
  private static final Pattern FENCE =
      Pattern.compile(
          "(?:<!-- file: (\\S+) -->\\s*)?^```(\\w*)\\n(.*?)^```$",
          Pattern.DOTALL | Pattern.MULTILINE);
  private static final String NAMED = "# file: ";

  /** A block, with the file that it stands for if it names one. */
  record Block(String language, String text, Optional<String> file) {
    String firstLine() {
      return text.lines().findFirst().orElse("");
    }
  }

  static List<ManualPage> all(Path project) throws IOException {
    List<ManualPage> pages = new ArrayList<>();
    try (Stream<Path> docs = Files.list(project.resolve("docs"))) {
      Stream<Path> readmes =
          Stream.of("README.md", "doe/README.md", "fit-results/README.md").map(project::resolve);
      for (Path file :
          Stream.concat(readmes, docs.filter(path -> path.toString().endsWith(".md")).sorted())
              .toList()) {
        pages.add(new ManualPage(file, Files.readString(file)));
      }
    }
    return pages;
  }

  List<Block> blocks() {
    return FENCE
        .matcher(text)
        .results()
        .map(
            fence -> {
              String body = fence.group(3);
              Optional<String> name =
                  body.startsWith(NAMED)
                      ? Optional.of(body.substring(NAMED.length(), body.indexOf('\n')).strip())
                      : Optional.ofNullable(fence.group(1));
              return new Block(fence.group(2), body, name);
            })
        .toList();
  }

  /** The text outside the blocks. */
  String prose() {
    return FENCE.matcher(text).replaceAll("");
  }
}
