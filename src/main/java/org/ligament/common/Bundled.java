package org.ligament.common;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Optional;

/** Files inside the jar: {@code templates/}, {@code doe/} and {@code published/}. */
@Internal
public final class Bundled {
  private Bundled() {}

  /** The text of a file such as {@code doe/girth-weld.toml}, if the jar has it. */
  public static Optional<String> find(String path) {
    try (InputStream stream = Bundled.class.getResourceAsStream("/org/ligament/" + path)) {
      return stream == null
          ? Optional.empty()
          : Optional.of(new String(stream.readAllBytes(), StandardCharsets.UTF_8));
    } catch (IOException e) {
      throw new UncheckedIOException("cannot read " + path + " from the jar", e);
    }
  }

  /** The text of a file that the jar must have. */
  public static String text(String path) {
    return find(path).orElseThrow(() -> new IllegalStateException("the jar lacks " + path));
  }

  /** This release's number. */
  public static String version() {
    return text("version.txt").strip();
  }
}
