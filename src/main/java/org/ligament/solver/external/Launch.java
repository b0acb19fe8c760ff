package org.ligament.solver.external;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Map;
import java.util.Optional;
import org.apache.commons.exec.CommandLine;
import org.apache.commons.exec.DefaultExecutor;
import org.apache.commons.exec.ExecuteWatchdog;
import org.apache.commons.exec.PumpStreamHandler;

/**
 * One command under Commons Exec, with three of its defaults changed: arguments gain no quotes,
 * output goes straight to a file, and the watchdog ends the whole process tree.
 */
final class Launch extends DefaultExecutor {
  static {
    // Java's default starts a helper program before every child. From JDK 25 there is no other way.
    if (System.getProperty("os.name").equals("Linux") && Runtime.version().feature() < 25) {
      System.getProperties().putIfAbsent("jdk.lang.Process.launchMechanism", "VFORK");
    }
  }

  private final RunProcesses processes;
  private final Path folder;

  @SuppressWarnings("deprecation") // The builder that replaces this constructor cannot subclass.
  Launch(Path folder, RunProcesses processes) {
    this.processes = processes;
    this.folder = folder;
    setExitValues(null);
    setStreamHandler(new PumpStreamHandler(null, null, null));
    setProcessDestroyer(Shutdown.HOOK);
  }

  /** The exit status, or nothing if the time ran out. */
  Optional<Integer> run(Command command, Optional<Duration> timeout) throws IOException {
    CommandLine line = new CommandLine(command.program());
    command.arguments().stream().skip(1).forEach(argument -> line.addArgument(argument, false));
    Optional<ExecuteWatchdog> watchdog =
        timeout.map(limit -> ExecuteWatchdog.builder().setTimeout(limit).get());
    watchdog.ifPresent(this::setWatchdog);
    int status = execute(line, command.environment());
    return watchdog.filter(ExecuteWatchdog::killedProcess).isPresent()
        ? Optional.empty()
        : Optional.of(status);
  }

  /** A pipe would keep us waiting on any child that holds it, and break if we were killed. */
  @Override
  protected Process launch(CommandLine line, Map<String, String> environment, Path unused)
      throws IOException {
    ProcessBuilder builder =
        new ProcessBuilder(line.toStrings())
            .directory(folder.toFile())
            .redirectErrorStream(true)
            .redirectOutput(
                ProcessBuilder.Redirect.appendTo(folder.resolve(RunFolder.LOG).toFile()));
    builder.environment().putAll(environment);
    builder.environment().put("PWD", folder.toString());
    builder.environment().put(RunProcesses.MARK, processes.mark());
    return Shutdown.HOOK.start(() -> new Tree(builder.start()));
  }

  /** A process whose end is also the end of all that it started. */
  private final class Tree extends Process {
    private final Process root;

    Tree(Process root) {
      this.root = root;
    }

    @Override
    public void destroy() {
      processes.end(Optional.of(root.toHandle()));
    }

    @Override
    public int waitFor() throws InterruptedException {
      return root.waitFor();
    }

    @Override
    public int exitValue() {
      return root.exitValue();
    }

    @Override
    public OutputStream getOutputStream() {
      return root.getOutputStream();
    }

    @Override
    public InputStream getInputStream() {
      return root.getInputStream();
    }

    @Override
    public InputStream getErrorStream() {
      return root.getErrorStream();
    }
  }
}
