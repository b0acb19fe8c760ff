package org.ligament.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import org.ligament.common.Bundled;
import org.ligament.report.Report;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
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
    // No option takes a date, and picocli would load the classes of every kind.
    System.setProperty("picocli.converters.excludes", "java.sql.*,java.time.*");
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
    if (arguments.length > 0 && arguments[0].equals("help")) {
      return arguments.length > 1 ? run(out, err, arguments[1], "--help") : run(out, err, "--help");
    }
    CommandLine command = new CommandLine(new Main());
    addCommands(
        command,
        Arrays.stream(arguments).filter(word -> !word.startsWith("-")).findFirst().orElse(""));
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

  /**
   * Reading every command's options is a good part of start-up, so only the one named is read. The
   * others stand by name and description, which is all that help and spelling hints need.
   */
  private static void addCommands(CommandLine root, String named) {
    for (Class<?> type : COMMANDS) {
      Command command = type.getAnnotation(Command.class);
      if (command.name().equals(named) || named.equals(CompletionCommand.NAME)) {
        root.addSubcommand(type);
      } else {
        CommandSpec stub = CommandSpec.create();
        stub.usageMessage().description(command.description()).hidden(command.hidden());
        root.addSubcommand(command.name(), stub);
      }
    }
  }

  static final class Version implements CommandLine.IVersionProvider {
    @Override
    public String[] getVersion() {
      return new String[] {"Ligament " + Bundled.version()};
    }
  }
}
