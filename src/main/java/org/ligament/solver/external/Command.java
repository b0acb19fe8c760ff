package org.ligament.solver.external;

import java.util.List;
import java.util.Map;

/**
 * One program to launch. No shell reads the arguments: each reaches the program as it is.
 *
 * @param arguments the program, then its arguments
 * @param environment variables to set, over those that it inherits
 */
public record Command(List<String> arguments, Map<String, String> environment) {
  public Command {
    if (arguments.isEmpty()) {
      throw new IllegalArgumentException("a command needs a program");
    }
    arguments = List.copyOf(arguments);
    environment = Map.copyOf(environment);
  }

  public Command(List<String> arguments) {
    this(arguments, Map.of());
  }

  public String program() {
    return arguments.get(0);
  }
}
