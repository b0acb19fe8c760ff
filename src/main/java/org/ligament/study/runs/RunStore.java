package org.ligament.study.runs;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/**
 * The run folders of an output folder. {@code runs/N} holds row N of the tables, and every other
 * run waits in {@code store/KEY}. A folder is only ever moved whole, never deleted.
 */
final class RunStore {
  static final String RUNS = "runs";
  static final String STORE = "store";

  private static final String UNKNOWN = "unknown";

  private final Path root;
  private final Consumer<Path> beforeMove;
  private final Consumer<Path> beforeRenumbering;
  private final Map<Path, String> keyAt = new HashMap<>();
  private final Map<String, Path> placeOf = new HashMap<>();
  private boolean rearranged;

  /**
   * Finds the runs that earlier commands left.
   *
   * @param beforeMove makes sure that no solver still works in a folder
   * @param beforeRenumbering hears of each folder that is about to lose its number
   */
  RunStore(Path root, Consumer<Path> beforeMove, Consumer<Path> beforeRenumbering) {
    this.root = root;
    this.beforeMove = beforeMove;
    this.beforeRenumbering = beforeRenumbering;
    for (Path folder : StoredFiles.list(root.resolve(RUNS))) {
      if (folder.toFile().getName().matches("[1-9]\\d*")) {
        note(
            folder,
            RunRecord.keyIn(folder)
                .or(() -> Ticket.read(folder).map(Ticket::key))
                .filter(Task::isKey)
                .orElse(UNKNOWN));
      }
    }
  }

  /** Makes {@code runs/N} the folder of this key, with whatever is stored for it. */
  synchronized Path numbered(int number, String key) {
    Path target = root.resolve(RUNS).resolve(Integer.toString(number));
    if (!key.equals(keyAt.get(target))) {
      shelve(target);
      Path source = unnumbered(key);
      if (source.toFile().exists()) {
        move(source, target);
      }
    }
    note(target, key);
    return target;
  }

  /** Makes {@code store/KEY} the folder of this key, with whatever is stored for it. */
  synchronized Path unnumbered(String key) {
    Optional.ofNullable(placeOf.get(key)).ifPresent(this::shelve);
    return root.resolve(STORE).resolve(key);
  }

  /** Shelves the runs of earlier commands that are no longer rows of the tables. */
  synchronized void keepOnly(Set<Path> listed) {
    keyAt.keySet().stream()
        .filter(folder -> !listed.contains(folder))
        .toList()
        .forEach(this::shelve);
  }

  /** Gives a task an empty folder. An earlier attempt goes to {@code store/KEY.1} and so on. */
  void clear(Task task) {
    Path folder = task.folder();
    if (folder.toFile().mkdir()) {
      return;
    }
    if (folder.toFile().exists() && !isEmptyFolder(folder)) {
      move(folder, spare(task.key()));
    }
    StoredFiles.change(folder, () -> Files.createDirectories(folder));
  }

  private void note(Path folder, String key) {
    keyAt.put(folder, key);
    placeOf.put(key, folder);
  }

  private void shelve(Path folder) {
    String key = keyAt.get(folder);
    if (key == null) {
      return;
    }
    if (Files.exists(folder) && !isEmptyFolder(folder)) {
      if (!key.equals(UNKNOWN)) {
        beforeRenumbering.accept(folder);
        retireTable();
      }
      Path shelf = root.resolve(STORE).resolve(key);
      move(folder, key.equals(UNKNOWN) || Files.exists(shelf) ? spare(key) : shelf);
    }
    StoredFiles.change(folder, () -> Files.deleteIfExists(folder));
    keyAt.remove(folder);
    placeOf.remove(key, folder);
  }

  /** Once a folder moves, the old table's numbers point at other runs. */
  private void retireTable() {
    Path table = root.resolve(RunTables.RUNS);
    if (!rearranged && Files.exists(table)) {
      Path kept = free(n -> "runs." + n + ".csv");
      StoredFiles.change(kept, () -> rename(table, kept));
    }
    rearranged = true;
  }

  private Path spare(String key) {
    return free(n -> key + "." + n);
  }

  private Path free(IntFunction<String> name) {
    return IntStream.iterate(1, n -> n + 1)
        .mapToObj(n -> root.resolve(STORE).resolve(name.apply(n)))
        .filter(path -> !Files.exists(path, LinkOption.NOFOLLOW_LINKS))
        .findFirst()
        .orElseThrow();
  }

  private void move(Path from, Path to) {
    beforeMove.accept(from);
    StoredFiles.change(to, () -> rename(from, to));
  }

  private static void rename(Path from, Path to) throws IOException {
    Path parent = Objects.requireNonNull(to.getParent());
    if (!Files.isDirectory(parent)) {
      Files.createDirectories(parent);
    }
    Files.move(from, to, StandardCopyOption.ATOMIC_MOVE);
  }

  private static boolean isEmptyFolder(Path folder) {
    return Files.isDirectory(folder) && StoredFiles.list(folder).isEmpty();
  }
}
