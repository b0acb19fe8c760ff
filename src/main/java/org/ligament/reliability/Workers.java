package org.ligament.reliability;

import java.util.ArrayList;
import java.util.List;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReference;
import java.util.concurrent.atomic.AtomicReferenceArray;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.ligament.common.AnalysisException;

/** Runs numbered pieces of work on several threads, each with a workspace that is reused. */
final class Workers<W> {
  /** One piece of work. */
  interface Task<W, T> {
    T run(W workspace, int piece);
  }

  private final int threads;
  private final Supplier<W> newWorkspace;
  private final Queue<W> idle = new ConcurrentLinkedQueue<>();

  Workers(int threads, Supplier<W> newWorkspace) {
    this.threads = threads;
    this.newWorkspace = newWorkspace;
  }

  /** The results of pieces 0 to {@code pieces} − 1, in that order. */
  <T> List<T> run(int pieces, Task<W, T> task) {
    AtomicReferenceArray<T> results = new AtomicReferenceArray<>(pieces);
    AtomicInteger next = new AtomicInteger();
    AtomicReference<Throwable> failure = new AtomicReference<>();
    Runnable work =
        () -> {
          W spare = idle.poll();
          W workspace = spare == null ? newWorkspace.get() : spare;
          for (int i = next.getAndIncrement(); i < pieces; i = next.getAndIncrement()) {
            results.set(i, task.run(workspace, i));
          }
          idle.add(workspace);
        };
    List<Thread> helpers = new ArrayList<>();
    for (int i = 1; i < Math.min(threads, pieces); i++) {
      Thread helper = new Thread(work, "sampling-" + i);
      helper.setDaemon(true);
      helper.setUncaughtExceptionHandler(
          (thread, thrown) -> {
            failure.compareAndSet(null, thrown);
            next.set(pieces);
          });
      helper.start();
      helpers.add(helper);
    }
    try {
      work.run();
    } finally {
      next.set(pieces);
      join(helpers);
    }
    if (failure.get() instanceof RuntimeException thrown) {
      throw thrown;
    }
    if (failure.get() instanceof Error thrown) {
      throw thrown;
    }
    return IntStream.range(0, pieces).mapToObj(results::get).toList();
  }

  private static void join(List<Thread> helpers) {
    try {
      for (Thread helper : helpers) {
        helper.join();
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
    if (Thread.currentThread().isInterrupted()) {
      throw new AnalysisException("sampling was interrupted.");
    }
  }
}
