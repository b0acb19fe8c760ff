package org.ligament.study.stage;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import java.util.Optional;
import org.ligament.common.Warning;

/** What one stage found, in the forms that every output needs. */
public interface StageResult {
  /** Adds this stage's fields to {@code result.json}. */
  void addTo(ObjectNode result);

  /** A few plain lines for the terminal, at most 100 characters wide, warnings aside. */
  List<String> summary();

  List<Warning> warnings();

  /** Why the stage gave no usable answer, if it gave none. The command then exits with status 1. */
  default Optional<String> failure() {
    return Optional.empty();
  }
}
