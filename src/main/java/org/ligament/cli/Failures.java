package org.ligament.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.UncheckedIOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.NoSuchFileException;
import org.jspecify.annotations.Nullable;
import org.ligament.common.AnalysisException;
import org.ligament.common.InputException;
import picocli.CommandLine;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.UnmatchedArgumentException;

/** Turns what went wrong into a message and an exit status. */
final class Failures {
  static final int NO_ANSWER = 1;
  static final int BAD_INPUT = 2;

  private Failures() {}

  static int usage(ParameterException mistake, PrintWriter err) {
    err.println("error: " + mistake.getMessage());
    UnmatchedArgumentException.printSuggestions(mistake, err);
    CommandLine command = mistake.getCommandLine();
    if (command.getParent() == null) {
      command.usage(err);
    } else {
      err.println("See: " + command.getCommandSpec().qualifiedName() + " --help");
    }
    return BAD_INPUT;
  }

  static int report(Throwable failure, PrintWriter err) {
    if (failure instanceof InputException input) {
      input.problems().forEach(problem -> err.println("error: " + problem));
      return BAD_INPUT;
    }
    if (failure instanceof AnalysisException) {
      err.println("error: " + failure.getMessage());
    } else if (failure instanceof UncheckedIOException unchecked) {
      err.println("error: " + unchecked.getMessage() + ": " + described(unchecked.getCause()));
    } else if (failure instanceof IOException) {
      err.println("error: " + described(failure));
    } else if (failure instanceof OutOfMemoryError) {
      err.println("error: out of memory. Give Java more, as in JAVA_OPTS=-Xmx8g.");
    } else {
      err.println("error: this is a fault in Ligament. Please report it with the lines below.");
      failure.printStackTrace(err);
    }
    return NO_ANSWER;
  }

  private static String described(@Nullable Throwable failure) {
    String detail = failure == null ? "" : String.valueOf(failure.getMessage());
    if (failure instanceof AccessDeniedException) {
      return "no permission for " + detail;
    } else if (failure instanceof NoSuchFileException) {
      return detail + " does not exist";
    } else if (failure instanceof FileAlreadyExistsException) {
      return detail + " is in the way";
    }
    return detail;
  }
}
