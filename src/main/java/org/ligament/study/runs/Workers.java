package org.ligament.study.runs;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Semaphore;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;

/** Does tasks in order, no more than so many at once however many threads bring them. */
final class Workers {
  private final int count;
  private final Semaphore free;

  Workers(int count) {
    this.count = count;
    this.free = new Semaphore(count);
  }

  /** After an exception nothing more is begun, but what has begun is finished and so not lost. */
  <T> void forEach(List<T> items, Consumer<T> action) {
    AtomicInteger next = new AtomicInteger();
    AtomicReference<Throwable> failure = new AtomicReference<>();
    Runnable work =
        () -> {
          for (int i = next.getAndIncrement();
              i < items.size() && failure.get() == null;
              i = next.getAndIncrement()) {
            free.acquireUninterruptibly();
            try {
              action.accept(items.get(i));
            } catch (RuntimeException | Error e) {
              failure.compareAndSet(null, e);
            } finally {
              free.release();
            }
          }
        };
    List<CompletableFuture<Void>> helpers = new ArrayList<>();
    for (int i = 1; i < Math.min(count, items.size()); i++) {
      helpers.add(CompletableFuture.runAsync(work, job -> new Thread(job, "run").start()));
    }
    work.run();
    helpers.forEach(CompletableFuture::join);
    if (failure.get() instanceof RuntimeException exception) {
      throw exception;
    } else if (failure.get() instanceof Error error) {
      throw error;
    }
  }
}
