package org.ligament.solver.external;

import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermission;
import java.time.Duration;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.ligament.common.Sha256;

/**
 * The processes of one run. A child whose parent has ended is no longer anyone's descendant, so on
 * Linux they are also found by a mark in the environment that they inherit.
 */
public final class RunProcesses {
  static final String MARK = "LIGAMENT_RUN";

  private static final Path PROC = Path.of("/proc");
  private static final Duration TIME_TO_RETURN_LICENCES = Duration.ofSeconds(2);
  private static final Duration POLL = Duration.ofMillis(20);
  private static final int KILL_ROUNDS = 100;

  private final Path folder;
  private final String mark;

  /** The run in this folder, whose path must be absolute and free of links. */
  public RunProcesses(Path folder) {
    this.folder = folder;
    this.mark = Sha256.of(folder.toString()).substring(0, 16);
  }

  String mark() {
    return mark;
  }

  /**
   * Whether any is still at work in the folder. A daemon that a solver starts leaves the folder.
   */
  public boolean areAtWork() {
    return all().anyMatch(process -> worksInFolder(process) && isMarked(process));
  }

  /** Whether any process at all, such as a solver started by hand, is writing to a file here. */
  public boolean isBeingWritten() {
    return all().filter(this::worksInFolder).anyMatch(this::writesInFolder);
  }

  /** Ends them all: politely at first, then by force. */
  public void end() {
    end(Optional.empty());
  }

  void end(Optional<ProcessHandle> launched) {
    Set<ProcessHandle> known = new LinkedHashSet<>();
    launched.ifPresent(known::add);
    List<ProcessHandle> living = living(known);
    living.forEach(ProcessHandle::destroy);
    long deadline = System.nanoTime() + TIME_TO_RETURN_LICENCES.toNanos();
    while (living.stream().anyMatch(RunProcesses::runs) && System.nanoTime() - deadline < 0) {
      LockSupport.parkNanos(POLL.toNanos());
    }
    // A process can start another between the search and the signal.
    living = living(known);
    for (int round = 0; round < KILL_ROUNDS && !living.isEmpty(); round++) {
      living.forEach(ProcessHandle::destroyForcibly);
      LockSupport.parkNanos(POLL.toNanos());
      living = living(known);
    }
  }

  /** Adds the marked processes and all descendants to those known, and gives those that run. */
  private List<ProcessHandle> living(Set<ProcessHandle> known) {
    all()
        .filter(this::isMarked)
        .flatMap(process -> ProcessHandle.of(Long.parseLong(process.toFile().getName())).stream())
        .forEach(known::add);
    known.addAll(
        known.stream().filter(ProcessHandle::isAlive).flatMap(ProcessHandle::descendants).toList());
    return known.stream().filter(RunProcesses::runs).toList();
  }

  /** Java counts a zombie as alive, and in a container nothing may ever reap it. */
  private static boolean runs(ProcessHandle process) {
    String stat = read(PROC.resolve(process.pid() + "/stat"));
    return process.isAlive() && !stat.startsWith(") Z", stat.lastIndexOf(')'));
  }

  private static Stream<Path> all() {
    return list(PROC, name -> Character.isDigit(name.charAt(0)));
  }

  private boolean isMarked(Path process) {
    return read(process.resolve("environ")).contains(MARK + "=" + mark + "\0");
  }

  private boolean worksInFolder(Path process) {
    return pointsIntoFolder(process.resolve("cwd"));
  }

  /** The link to an open file has the write permission only if the file is open for writing. */
  private boolean writesInFolder(Path process) {
    return list(process.resolve("fd"), name -> true)
        .filter(this::pointsIntoFolder)
        .anyMatch(RunProcesses::isWritableLink);
  }

  private static boolean isWritableLink(Path link) {
    try {
      return Files.getPosixFilePermissions(link, LinkOption.NOFOLLOW_LINKS)
          .contains(PosixFilePermission.OWNER_WRITE);
    } catch (IOException e) {
      return false;
    }
  }

  private boolean pointsIntoFolder(Path link) {
    try {
      return Files.readSymbolicLink(link).startsWith(folder);
    } catch (IOException e) {
      return false;
    }
  }

  private static Stream<Path> list(Path parent, Predicate<String> wanted) {
    File directory = parent.toFile();
    String[] names = Objects.requireNonNullElse(directory.list(), new String[0]);
    return Arrays.stream(names).filter(wanted).map(parent::resolve);
  }

  /** Empty for a process that has ended or is another user's. */
  private static String read(Path file) {
    try {
      return Files.readString(file, StandardCharsets.ISO_8859_1);
    } catch (IOException e) {
      return "";
    }
  }
}
