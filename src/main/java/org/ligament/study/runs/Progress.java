package org.ligament.study.runs;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import me.tongfei.progressbar.DelegatingProgressBarConsumer;
import me.tongfei.progressbar.ProgressBar;
import me.tongfei.progressbar.ProgressBarBuilder;
import me.tongfei.progressbar.ProgressBarStyle;
import org.jspecify.annotations.Nullable;
import org.ligament.solver.Outcome;

/** Notes for the user and, on a terminal, a bar with the time remaining. Thread-safe. */
public final class Progress {
  private static final int WIDTH = 79;
  private static final int REDRAW_MILLIS = 200;

  private final PrintWriter out;
  private final boolean terminal;
  private @Nullable ProgressBar bar;
  private int failed;

  /** Draws the bar only if {@code terminal}. */
  public Progress(PrintWriter out, boolean terminal) {
    this.out = out;
    this.terminal = terminal;
  }

  /** On a writer that leads to this process's standard error. */
  public static Progress onStandardError(PrintWriter err) {
    return new Progress(err, standardErrorIsTerminal());
  }

  public static Progress silent() {
    return new Progress(new PrintWriter(Writer.nullWriter()), false);
  }

  /** Java's console tells only of standard input and output, so Linux is asked directly. */
  @SuppressWarnings("SystemConsoleNull") // At worst, JDK 22 to 24 draw a bar into a file.
  private static boolean standardErrorIsTerminal() {
    if ("dumb".equals(System.getenv("TERM"))) {
      return false;
    }
    try {
      String device = Files.readSymbolicLink(Path.of("/proc/self/fd/2")).toString();
      return device.startsWith("/dev/pts/") || device.startsWith("/dev/tty");
    } catch (IOException e) {
      return System.console() != null;
    }
  }

  synchronized void begin(int runs) {
    failed = 0;
    if (terminal && runs > 0) {
      bar =
          new ProgressBarBuilder()
              .setTaskName("Solving")
              .setInitialMax(runs)
              .setStyle(ProgressBarStyle.ASCII)
              .setUpdateIntervalMillis(REDRAW_MILLIS)
              .continuousUpdate()
              .setConsumer(new DelegatingProgressBarConsumer(line -> draw("\r" + line), WIDTH))
              .build();
    }
  }

  synchronized void step(Outcome outcome) {
    if (bar != null) {
      bar.step();
      if (outcome instanceof Outcome.Failed) {
        bar.setExtraMessage(++failed + " failed");
      }
    }
  }

  synchronized void end() {
    if (bar != null) {
      bar.close();
      bar = null;
      draw(blankLine());
    }
  }

  synchronized void note(String message) {
    draw((bar == null ? "" : blankLine()) + message + System.lineSeparator());
  }

  private static String blankLine() {
    return "\r" + " ".repeat(WIDTH) + "\r";
  }

  private void draw(String text) {
    out.print(text);
    out.flush();
  }
}
