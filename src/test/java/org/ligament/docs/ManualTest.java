package org.ligament.docs;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.ligament.testing.Cli;

/** The manual against the files that it quotes and links to. */
class ManualTest {
  private static final Path PROJECT = Path.of("");

  static Stream<Path> examples() throws IOException {
    try (Stream<Path> files = Files.list(Path.of("doe"))) {
      return files.filter(file -> file.toString().endsWith(".toml")).sorted().toList().stream();
    }
  }

  private static List<String> groups(String pattern, String text) {
    return Pattern.compile(pattern).matcher(text).results().map(match -> match.group(1)).toList();
  }

  private static List<String> squeezed(String text) {
    return text.lines()
        .map(line -> line.replaceFirst("\\s+#.*", "").replaceAll("\\s+", " ").strip())
        .filter(line -> !line.isEmpty())
        .toList();
  }

  @ParameterizedTest
  @MethodSource("examples")
  void everyExampleIsValidAndListed(Path example) {
    assertThat(Cli.ok("check", example).out()).contains("is valid");
    assertThat(Path.of("doe/README.md")).content().contains(example.getFileName().toString());
  }

  @Test
  void excerptsMatchTheirSources() throws IOException {
    for (ManualPage page : ManualPage.all(PROJECT)) {
      for (ManualPage.Block block : page.blocks()) {
        for (String source : groups("^(?:#|//) from (\\S+)$", block.firstLine())) {
          List<String> lines = squeezed(block.text());
          assertThat(squeezed(Files.readString(Path.of(source))))
              .as("%s in %s", source, page.file())
              .containsAll(lines.subList(1, lines.size()));
        }
      }
    }
  }

  @Test
  void linksAndMeasurementsExist() throws IOException {
    for (ManualPage page : ManualPage.all(PROJECT)) {
      for (String link : groups("]\\(([^):]+)\\)", page.prose().replaceAll("`[^`]*`", ""))) {
        String[] parts = link.split("#", -1);
        Path target = parts[0].isEmpty() ? page.file() : page.file().resolveSibling(parts[0]);
        assertThat(target).as("%s in %s", link, page.file()).exists();
        if (parts.length > 1) {
          assertThat(groups("(?m)^#+ (.*)$", Files.readString(target)))
              .as("%s in %s", link, page.file())
              .map(
                  heading ->
                      heading
                          .toLowerCase(Locale.ROOT)
                          .replaceAll("[^\\p{L}\\d _-]", "")
                          .replace(' ', '-'))
              .contains(parts[1]);
        }
      }
      for (String name : groups("tools/measure ([A-Z][a-z]\\w+)", page.text())) {
        assertThat(Path.of("src/test/java/org/ligament/measure", name + ".java")).exists();
      }
    }
  }

  @Test
  void theReadmeListsEveryPage() throws IOException {
    String readme = Files.readString(Path.of("README.md"));
    assertThat(ManualPage.all(PROJECT))
        .filteredOn(page -> page.file().startsWith("docs"))
        .allSatisfy(page -> assertThat(readme).contains(page.file().toString()));
  }
}
