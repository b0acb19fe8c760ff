package org.ligament.study.runs;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.ligament.common.InputException;

/** Keeps a second process out of an output folder. The system frees it however its holder ends. */
public final class FolderLock implements AutoCloseable {
  private static final String FILE = ".ligament-lock";

  /** Closing any channel to a file frees this process's lock on it, so none is opened twice. */
  private static final Set<Path> HELD = ConcurrentHashMap.newKeySet();

  private final Path file;
  private final FileChannel channel;

  private FolderLock(Path file, FileChannel channel) {
    this.file = file;
    this.channel = channel;
  }

  /**
   * Creates the folder if need be, and locks it.
   *
   * @throws InputException if it is in use or cannot be written
   */
  public static FolderLock acquire(Path folder) {
    return tryAcquire(folder)
        .orElseThrow(
            () ->
                new InputException(
                    folder
                        + " is in use by another Ligament process."
                        + " Wait for it to end, or choose another folder with --out."));
  }

  /** As {@link #acquire}, but gives nothing if the folder is in use. */
  static Optional<FolderLock> tryAcquire(Path folder) {
    Path file = created(folder).resolve(FILE);
    if (!HELD.add(file)) {
      return Optional.empty();
    }
    FolderLock lock;
    try {
      lock =
          new FolderLock(
              file, FileChannel.open(file, StandardOpenOption.CREATE, StandardOpenOption.WRITE));
    } catch (IOException e) {
      HELD.remove(file);
      throw new InputException("cannot write in the output folder " + folder + ".");
    }
    try {
      if (lock.channel.tryLock() != null) {
        return Optional.of(lock);
      }
      lock.close();
      return Optional.empty();
    } catch (IOException e) {
      lock.close();
      throw new InputException(
          "cannot lock "
              + folder
              + " ("
              + e.getMessage()
              + "). Choose a folder on a file system that has locks.");
    }
  }

  private static Path created(Path folder) {
    try {
      return (Files.isDirectory(folder) ? folder : Files.createDirectories(folder)).toRealPath();
    } catch (IOException e) {
      throw new InputException(
          Files.exists(folder)
              ? "the output folder " + folder + " is a file."
              : "cannot create the output folder " + folder + ".");
    }
  }

  @Override
  public void close() {
    try {
      channel.close();
    } catch (IOException e) {
      throw new UncheckedIOException("cannot unlock " + file, e);
    } finally {
      HELD.remove(file);
    }
  }
}
