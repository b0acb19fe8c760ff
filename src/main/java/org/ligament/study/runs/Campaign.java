package org.ligament.study.runs;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.locks.ReadWriteLock;
import java.util.concurrent.locks.ReentrantReadWriteLock;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.ligament.common.Sha256;
import org.ligament.design.Design;
import org.ligament.study.experiment.Experiment;

/**
 * The runs of one experiment in one output folder, whose {@link FolderLock} the caller holds. It
 * solves the design and any later points, and never solves what is already stored. Thread-safe.
 */
public final class Campaign {
  private final Experiment experiment;
  private final Dispatcher dispatcher;
  private final RunStore store;
  private final RunTables tables;
  private final String solverHash;

  /** Numbering moves folders, so it waits for single evaluations, which may overlap each other. */
  private final ReadWriteLock folders = new ReentrantReadWriteLock();

  private final List<Run> rows = new ArrayList<>();
  private final Map<String, Run> rowByKey = new HashMap<>();
  private final Map<String, CompletableFuture<Run>> evaluations = new ConcurrentHashMap<>();
  private boolean designSolved;

  /** Looks at what the folder holds, and changes nothing yet. */
  public Campaign(
      Experiment experiment, Execution execution, Path outputFolder, Progress progress) {
    Path root = StoredFiles.realPath(outputFolder);
    this.experiment = experiment;
    this.dispatcher = new Dispatcher(experiment, execution, root, progress);
    this.store = dispatcher.store();
    this.tables = new RunTables(experiment, root);
    this.solverHash = Sha256.of(experiment.solver().fingerprint());
  }

  /** Writes {@code design.csv} alone, as for a study with no solver. */
  public static void writeDesign(Design design, Path outputFolder) {
    RunTables.writeDesign(design, outputFolder);
  }

  /**
   * Writes {@code design.csv} and, for an external solver, the decks, and solves nothing.
   *
   * @return how many decks wait to be run
   */
  public int writeDecks() {
    return exclusively(
        () -> {
          List<Task> tasks = number(experiment.design().points());
          writeDesign(experiment.design(), tables.root());
          return dispatcher.offer(tasks);
        });
  }

  /** Solves the design, once, and writes {@code design.csv} and {@code runs.csv}. */
  public List<Run> solveDesign() {
    return exclusively(
        () -> {
          if (!designSolved) {
            List<double[]> points = experiment.design().points();
            List<Task> tasks = number(points);
            writeDesign(experiment.design(), tables.root());
            addRows(points, tasks);
            designSolved = true;
            tables.writeRuns(rows);
          }
          return List.copyOf(rows.subList(0, experiment.design().size()));
        });
  }

  /**
   * Adds points to {@code runs.csv}, after the design, and solves them in parallel.
   *
   * @return a run for each point; a point that is already a row gives that row
   */
  public List<Run> solve(List<double[]> points) {
    return exclusively(
        () -> {
          solveDesign();
          Map<String, double[]> fresh = new LinkedHashMap<>();
          points.forEach(point -> fresh.putIfAbsent(key(point), point));
          fresh.keySet().removeAll(rowByKey.keySet());
          List<double[]> added = List.copyOf(fresh.values());
          addRows(added, number(added));
          return points.stream().map(point -> rowByKey.get(key(point))).toList();
        });
  }

  /**
   * The responses at a point that a limit state asks for. Threads ask in no fixed order, so the run
   * is stored without a number.
   *
   * @param variant the experiment, perhaps {@link Experiment#withConstants with other constants}
   */
  public Run evaluate(Experiment variant, double[] point) {
    Map<String, Double> inputs = variant.inputsAt(point);
    String key = Task.key(solverHash, inputs);
    folders.readLock().lock();
    try {
      Run row = rowByKey.get(key);
      if (row != null) {
        return row;
      }
      CompletableFuture<Run> own = new CompletableFuture<>();
      CompletableFuture<Run> earlier = evaluations.putIfAbsent(key, own);
      if (earlier != null) {
        return earlier.join();
      }
      try {
        dispatcher.settle(
            List.of(new Task(key, inputs, store.unnumbered(key))),
            false,
            (task, result) -> own.complete(new Run(0, point, variant, task, result)));
      } catch (RuntimeException | Error e) {
        evaluations.remove(key);
        own.completeExceptionally(e);
        throw e;
      }
      return own.join();
    } catch (CompletionException e) {
      throw e.getCause() instanceof RuntimeException cause ? cause : e;
    } finally {
      folders.readLock().unlock();
    }
  }

  /** Writes the final tables, and moves the runs that they no longer list out of {@code runs/}. */
  public RunsResult finish() {
    return exclusively(
        () -> {
          store.keepOnly(rows.stream().map(run -> run.task().folder()).collect(Collectors.toSet()));
          List<Run> evaluated =
              evaluations.values().stream()
                  .map(CompletableFuture::join)
                  .sorted(
                      Comparator.comparing(Run::point, Arrays::compare).thenComparing(Run::place))
                  .toList();
          if (designSolved) {
            tables.writeRuns(rows);
          }
          tables.writeLimitStateRuns(evaluated);
          return new RunsResult(experiment, List.copyOf(rows), evaluated);
        });
  }

  private String key(double[] point) {
    return Task.key(solverHash, experiment.inputsAt(point));
  }

  /** Gives the points the next folders. A design's replicates are runs of their own. */
  private List<Task> number(List<double[]> points) {
    List<Task> tasks = new ArrayList<>();
    Map<String, Integer> repeats = new HashMap<>();
    for (double[] point : points) {
      Map<String, Double> inputs = experiment.inputsAt(point);
      String plain = Task.key(solverHash, inputs);
      int repeat = repeats.merge(plain, 1, Integer::sum);
      String key = repeat == 1 ? plain : plain + "-" + repeat;
      tasks.add(new Task(key, inputs, store.numbered(rows.size() + tasks.size() + 1, key)));
    }
    return tasks;
  }

  private void addRows(List<double[]> points, List<Task> tasks) {
    Map<String, Integer> positions = new HashMap<>();
    tasks.forEach(task -> positions.put(task.key(), positions.size()));
    Run[] runs = new Run[tasks.size()];
    int first = rows.size() + 1;
    dispatcher.settle(
        tasks,
        true,
        (task, result) -> {
          int at = Objects.requireNonNull(positions.get(task.key()));
          runs[at] = new Run(first + at, points.get(at), experiment, task, result);
        });
    for (Run run : runs) {
      rows.add(run);
      rowByKey.put(run.task().key(), run);
      evaluations.remove(run.task().key());
    }
  }

  private <T> T exclusively(Supplier<T> action) {
    folders.writeLock().lock();
    try {
      return action.get();
    } finally {
      folders.writeLock().unlock();
    }
  }
}
