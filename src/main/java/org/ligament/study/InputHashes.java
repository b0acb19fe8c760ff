package org.ligament.study;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.ligament.common.Sha256;

/** The hashes by which a report names its inputs. */
final class InputHashes {
  private InputHashes() {}

  /** The SHA-256 of each regular file, by its name alone unless two files share one. */
  static Map<String, String> of(List<Path> files) {
    Map<String, String> hashes = new LinkedHashMap<>();
    for (Path file : files) {
      if (Files.isRegularFile(file)) {
        String name = String.valueOf(file.getFileName());
        hashes.put(hashes.containsKey(name) ? file.toString() : name, Sha256.of(file));
      }
    }
    return hashes;
  }
}
