package org.ligament.study.runs;

import java.nio.file.Files;
import java.nio.file.Path;
import org.ligament.common.Sha256;

/** One of a solver's files as it was when it was read. An absent file has no bytes and no hash. */
record ResultFile(long bytes, String sha256) {
  static ResultFile of(Path file) {
    boolean readable = Files.isRegularFile(file) && Files.isReadable(file);
    return readable
        ? new ResultFile(file.toFile().length(), Sha256.of(file))
        : new ResultFile(0, "");
  }
}
