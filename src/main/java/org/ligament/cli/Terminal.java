package org.ligament.cli;

import java.io.PrintWriter;
import java.util.List;
import org.ligament.common.Warning;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Spec;

/** A command's two streams. Results go to standard output, and all else to standard error. */
@Command
final class Terminal {
  @Spec(Spec.Target.MIXEE)
  private CommandSpec spec;

  PrintWriter out() {
    return spec.commandLine().getOut();
  }

  PrintWriter err() {
    return spec.commandLine().getErr();
  }

  void print(List<String> lines) {
    lines.forEach(out()::println);
  }

  void warn(List<Warning> warnings) {
    warnings.forEach(w -> err().println("warning [" + w.code() + "]: " + w.message()));
  }
}
