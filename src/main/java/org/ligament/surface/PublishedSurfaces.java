package org.ligament.surface;

import java.util.List;
import org.ligament.common.Bundled;
import org.ligament.common.InputException;
import org.ligament.common.Internal;
import org.ligament.common.Spelling;

/** The surfaces in {@code fit-results/published}, which the jar carries. */
@Internal
public final class PublishedSurfaces {
  public static final List<String> NAMES =
      List.of(
          "solid_t20_global",
          "solid_t20_local",
          "shell_t15_global",
          "shell_t15_local",
          "shell_t20_global",
          "shell_t20_local",
          "shell_t25_global",
          "shell_t25_local");

  private PublishedSurfaces() {}

  static Surface read(String name) {
    if (!NAMES.contains(name)) {
      throw new InputException(
          "no published surface is called \"" + name + "\"." + Spelling.hint(name, NAMES));
    }
    Surface surface = SurfaceJson.read(name, Bundled.text("published/" + name + ".json"));
    return surface.withWarnings(
        Lowest.negativeIn(surface, "where no strain capacity can be").stream().toList());
  }
}
