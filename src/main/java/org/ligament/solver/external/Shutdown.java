package org.ligament.solver.external;

import java.io.IOException;
import java.util.List;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.locks.ReadWriteLock;
import java.util.concurrent.locks.ReentrantReadWriteLock;
import org.apache.commons.exec.ProcessDestroyer;
import org.ligament.common.AnalysisException;

/** Ends every running solver when this program is interrupted, and lets no other start. */
final class Shutdown implements ProcessDestroyer {
  static final Shutdown HOOK = new Shutdown();

  private final Set<Process> running = ConcurrentHashMap.newKeySet();
  private final ReadWriteLock starting = new ReentrantReadWriteLock();
  private volatile boolean begun;

  interface Starter {
    Process start() throws IOException;
  }

  private Shutdown() {
    Runtime.getRuntime().addShutdownHook(new Thread(this::endAll, "end solvers"));
  }

  /** Whatever a solver did after the interruption is no result. */
  void check() {
    if (begun) {
      throw new AnalysisException("interrupted. The same command carries on from here.");
    }
  }

  /**
   * Starts a process and lists it in one step, so that no interruption can fall between the two.
   */
  Process start(Starter starter) throws IOException {
    starting.readLock().lock();
    try {
      check();
      Process process = starter.start();
      running.add(process);
      return process;
    } finally {
      starting.readLock().unlock();
    }
  }

  @Override
  public boolean add(Process process) {
    return running.add(process);
  }

  @Override
  public boolean remove(Process process) {
    return running.remove(process);
  }

  @Override
  public int size() {
    return running.size();
  }

  private void endAll() {
    starting.writeLock().lock();
    try {
      begun = true;
    } finally {
      starting.writeLock().unlock();
    }
    List<Thread> enders = running.stream().map(process -> new Thread(process::destroy)).toList();
    enders.forEach(Thread::start);
    try {
      for (Thread ender : enders) {
        ender.join();
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }
}
