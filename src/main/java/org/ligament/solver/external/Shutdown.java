package org.ligament.solver.external;

import java.util.List;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.apache.commons.exec.ProcessDestroyer;
import org.ligament.common.AnalysisException;

/** Ends every running solver when this program is interrupted, and lets no other start. */
final class Shutdown implements ProcessDestroyer {
  static final Shutdown HOOK = new Shutdown();

  private final Set<Process> running = ConcurrentHashMap.newKeySet();
  private volatile boolean begun;

  private Shutdown() {
    Runtime.getRuntime().addShutdownHook(new Thread(this::endAll, "end solvers"));
  }

  /** Whatever a solver did after the interruption is no result. */
  void check() {
    if (begun) {
      throw new AnalysisException("interrupted. The same command carries on from here.");
    }
  }

  @Override
  public boolean add(Process process) {
    running.add(process);
    if (begun) {
      process.destroy();
    }
    return true;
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
    begun = true;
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
