package org.ligament.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Locale;
import org.ligament.common.Bundled;
import org.ligament.report.Report;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.ScopeType;

/** The {@code ligament} command. */
@Command(
    name = "ligament",
    description = "Parameter studies, response surfaces and failure probabilities for pipelines.",
    mixinStandardHelpOptions = true,
    scope = ScopeType.INHERIT,
    versionProvider = Main.Version.class,
    usageHelpWidth = 100,
    sortOptions = false,
    synopsisSubcommandLabel = "COMMAND")
public final class Main {
  private static final List<String> REPORTING = List.of("run", "fit", "refit");

  private static final List<Class<?>> COMMANDS =
      List.of(
          InitCommand.class,
          CheckCommand.class,
          DesignCommand.class,
          RunCommand.class,
          CancelCommand.class,
          ExtractCommand.class,
          FitCommand.class,
          RefitCommand.class,
          VersionsCommand.class,
          SuggestCommand.class,
          PredictCommand.class,
          ExportCommand.class,
          CompletionCommand.class,
          TaskCommand.class);

  private Main() {}

  public static void main(String[] arguments) {
    System.setProperty("java.awt.headless", "true");
    Locale.setDefault(Locale.ROOT);
    PrintWriter out = new PrintWriter(System.out, true, StandardCharsets.UTF_8);
    PrintWriter err = new PrintWriter(System.err, true, StandardCharsets.UTF_8);
    if (arguments.length > 1 && REPORTING.contains(arguments[0]) && !arguments[1].startsWith("-")) {
      Report.prepare();
    }
    System.exit(run(out, err, arguments));
  }

  /** Runs one command and gives its exit status. */
  public static int run(PrintWriter out, PrintWriter err, String... arguments) {
    CommandLine command = new CommandLine(new Main());
    commandsFor(arguments).forEach(command::addSubcommand);
    command
        .setOut(out)
        .setErr(err)
        .setExpandAtFiles(false)
        .setCaseInsensitiveEnumValuesAllowed(true)
        .setParameterExceptionHandler((e, unused) -> Failures.usage(e, err))
        .setExecutionExceptionHandler((e, line, parsed) -> Failures.report(e, err));
    int status;
    try {
      status = command.execute(arguments);
    } catch (OutOfMemoryError e) {
      status = Failures.report(e, err);
    }
    if (out.checkError() && status == 0) {
      status = Failures.report(new IOException("cannot write to standard output"), err);
    }
    err.flush();
    return status;
  }

  /** Reading every command's options is a good part of start-up, so only the one named is read. */
  private static List<Class<?>> commandsFor(String[] arguments) {
    String first = arguments.length == 0 ? "" : arguments[0];
    List<Class<?>> named =
        COMMANDS.stream()
            .filter(type -> type.getAnnotation(Command.class).name().equals(first))
            .toList();
    return named.isEmpty() || named.contains(CompletionCommand.class) ? COMMANDS : named;
  }

  static final class Version implements CommandLine.IVersionProvider {
    @Override
    public String[] getVersion() {
      return new String[] {"Ligament " + Bundled.version()};
    }
  }
}
