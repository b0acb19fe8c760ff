package org.ligament.cli;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.ligament.common.InputException;
import org.ligament.common.Spelling;
import org.ligament.surface.PublishedSurfaces;
import org.ligament.surface.Surface;
import org.ligament.surface.history.SurfaceStore;

/** Finds the surfaces that a command's argument names. */
final class SurfaceArgument {
  static final String HELP = "A surface's JSON file, an output folder, or a published name.";

  private SurfaceArgument() {}

  static List<Surface> all(Path argument) {
    if (Files.isDirectory(argument)) {
      SurfaceStore store = new SurfaceStore(argument);
      return store.names().stream().map(store::newest).toList();
    }
    String name = argument.toString();
    if (!Files.exists(argument) && name.matches("\\w+")) {
      if (!PublishedSurfaces.NAMES.contains(name)) {
        throw new InputException(
            "\""
                + name
                + "\" is no file, folder or published surface."
                + Spelling.hint(name, PublishedSurfaces.NAMES));
      }
      return List.of(Surface.published(name));
    }
    return List.of(Surface.read(argument));
  }

  static Surface one(Path argument) {
    List<Surface> all = all(argument);
    if (all.size() > 1) {
      throw new InputException(
          argument.toString(),
          0,
          "this folder has "
              + all.size()
              + " surfaces. Name one of the files in "
              + argument.resolve("surfaces")
              + ".");
    }
    return all.get(0);
  }
}
