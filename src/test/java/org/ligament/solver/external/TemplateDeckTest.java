package org.ligament.solver.external;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.ligament.common.AtomicFiles;
import org.ligament.common.InputException;

class TemplateDeckTest {
  @TempDir Path folder;

  private Path write(String name, String text) {
    AtomicFiles.write(folder.resolve(name), text);
    return folder.resolve(name);
  }

  private TemplateDeck deck(Path... copies) {
    return new TemplateDeck(
        folder.resolve("job.inp"), List.of(), List.of(copies), TemplateSyntax.DEFAULT);
  }

  private static Map<String, String> filled(TemplateDeck deck) {
    return deck.fill(Map.of("x", 2.0)).stream()
        .collect(Collectors.toMap(DeckFile::name, DeckFile::text));
  }

  @Test
  void includesFilesInPlaceAndFollowsTheSolversOwnIncludes() {
    write(
        "job.inp", "${include \"parts/a.txt\"}\n*Include, input=parts/mesh.inp\n**X,INPUT=b.txt\n");
    write("parts/a.txt", "a ${include \"b.txt\"}\n");
    write("parts/b.txt", "b ${x}\n");
    write("parts/mesh.inp", "1, ${x/4}\n");
    assertThat(filled(deck(write("table.dat", "${kept}"))))
        .isEqualTo(
            Map.of(
                "job.inp", "a b 2\n*Include, input=parts/mesh.inp\n**X,INPUT=b.txt\n",
                "parts/mesh.inp", "1, 0.5\n",
                "table.dat", "${kept}"));
  }

  @ParameterizedTest
  @ValueSource(strings = {"job.inp", "inline.txt", "mesh.inp", "copied.dat"})
  void anEditToAnyFileChangesTheFingerprint(String edited) throws IOException {
    write("job.inp", "${include \"inline.txt\"}\n*INCLUDE,INPUT=mesh.inp\n");
    List.of("inline.txt", "mesh.inp", "copied.dat").forEach(name -> write(name, "1\n"));
    TemplateDeck before = deck(folder.resolve("copied.dat"));
    Map<String, String> files = filled(before);
    Files.writeString(folder.resolve(edited), "2\n", StandardOpenOption.APPEND);
    assertThat(deck(folder.resolve("copied.dat")).fingerprint()).isNotEqualTo(before.fingerprint());
    assertThat(filled(before)).isEqualTo(files);
  }

  @Test
  void keepsTheBytesOfAnOldCodePageAndItsLineEnds() throws IOException {
    Files.writeString(folder.resolve("job.inp"), "20 °C ${x}\r\n", StandardCharsets.ISO_8859_1);
    assertThat(deck().fill(Map.of("x", 2.0)).get(0).content())
        .isEqualTo("20 °C 2\r\n".getBytes(StandardCharsets.ISO_8859_1));
  }

  @Test
  void refusesUtf16WhosePlaceholdersWouldGoUnseen() throws IOException {
    Files.writeString(folder.resolve("job.inp"), "${x}", StandardCharsets.UTF_16);
    assertThatThrownBy(this::deck).hasMessageContaining("UTF-16");
  }

  @Test
  void refusesIncludesThatAreMissingOrEndless() {
    write("job.inp", "${include \"absent\"}\n${include \"job.inp\"}${include \"job.inp\"}\n");
    assertThatThrownBy(this::deck)
        .isInstanceOf(InputException.class)
        .hasMessageContainingAll("job.inp:1: ", "there is no file", "include itself");
  }
}
