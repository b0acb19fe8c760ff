package org.ligament.solver.external;

import java.io.File;
import java.nio.file.Path;
import java.util.List;
import org.ligament.common.Sha256;

/**
 * A script or an included file that runs read where it lies. Its content is part of their key, so a
 * run that may have seen other content cannot be stored under that key.
 */
public final class OutsideFile {
  private final Path path;
  private final List<Long> stamp;
  private final String hash;

  public OutsideFile(Path path) {
    this.path = path;
    this.stamp = stamp(path.toFile());
    this.hash = Sha256.of(path);
  }

  private static List<Long> stamp(File file) {
    return List.of(file.length(), file.lastModified());
  }

  Path path() {
    return path;
  }

  /** Of the content that the study was read with. */
  public String hash() {
    return hash;
  }

  public boolean hasChanged() {
    return !stamp.equals(stamp(path.toFile()))
        && !(path.toFile().canRead() && hash.equals(Sha256.of(path)));
  }

  /** The cause of a run that failed for that reason. */
  public String complaint() {
    return path.getFileName() + " has changed since the study was read";
  }
}
