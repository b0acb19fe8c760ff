package org.ligament.solver.models;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.ligament.common.InputException;
import org.ligament.common.Internal;
import org.ligament.common.Spelling;
import org.ligament.expression.Function;
import org.ligament.solver.BuiltInSolver;

/** The published assessments that Ligament ships. */
public final class Models {
  private static final List<Model> ALL =
      List.of(
          ThroughWallCrackModel.MODEL,
          NotchedPlateModel.MODEL,
          PressurisedCrackModel.MODEL,
          ReelingModel.of(Optional.empty(), Optional.empty(), ""),
          CollapseModel.MODEL,
          FieldJointModel.MODEL,
          ExtremeResponseModel.MODEL,
          LayingModel.OVERBEND,
          LayingModel.SAGBEND,
          FlawInBendingModel.MODEL);

  private Models() {}

  /** Their names, as in a study's {@code [solver]} table. */
  public static List<String> kinds() {
    return ALL.stream().map(Model::kind).toList();
  }

  /** One of them, or an {@link InputException} if none has this name. */
  public static BuiltInSolver solver(String kind) {
    return ALL.stream()
        .filter(model -> model.kind().equals(kind))
        .findFirst()
        .orElseThrow(
            () ->
                new InputException(
                    "unknown model \"" + kind + "\"." + Spelling.hint(kind, kinds())));
  }

  @Internal
  public static List<Model> all() {
    return ALL;
  }

  /** Every output of every model, as a function for expressions. */
  @Internal
  public static Map<String, Function> functions() {
    Map<String, Function> functions = new LinkedHashMap<>();
    ALL.forEach(model -> functions.putAll(model.functions()));
    return functions;
  }
}
