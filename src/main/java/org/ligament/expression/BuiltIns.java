package org.ligament.expression;

import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** The functions that every expression has. */
final class BuiltIns {
  private static final Map<String, Operation> BY_NAME = byName();

  private BuiltIns() {}

  private static Map<String, Operation> byName() {
    Map<String, Operation> operations = new LinkedHashMap<>();
    operations.put("if", Operation.SELECT);
    for (Operation operation : EnumSet.range(Operation.MIN, Operation.CEIL)) {
      operations.put(operation.name().toLowerCase(Locale.ROOT), operation);
    }
    return operations;
  }

  static Set<String> names() {
    return BY_NAME.keySet();
  }

  static Optional<Operation> find(String name) {
    return Optional.ofNullable(BY_NAME.get(name));
  }

  /** What the function takes, if that is not {@code count} arguments. */
  static Optional<String> refuse(Operation operation, int count) {
    return switch (operation) {
      case MIN, MAX -> count >= 1 ? Optional.empty() : Optional.of("at least 1 argument");
      case SELECT -> count == 3 ? Optional.empty() : Optional.of("3 arguments (condition, a, b)");
      default -> count == 1 ? Optional.empty() : Optional.of("1 argument");
    };
  }
}
