package org.ligament.study.solvers;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import org.ligament.expression.Function;
import org.ligament.solver.models.Model;
import org.ligament.solver.models.Models;
import org.ligament.study.toml.Section;

/** The published models as one study has them, after the settings in its {@code [models]} table. */
public final class ModelKinds {
  private final Map<String, Model> models = new LinkedHashMap<>();

  /** Reads {@code [models]}. */
  public ModelKinds(Section root) {
    Models.all().forEach(model -> models.put(model.kind(), model));
    root.tableOrEmpty("models")
        .table("reeling")
        .map(ReelingSettings::read)
        .ifPresent(model -> models.put(model.kind(), model));
  }

  /** Each model as a value of {@code solver.kind}. */
  public Map<String, SolverKind> kinds() {
    Map<String, SolverKind> kinds = new LinkedHashMap<>();
    models.forEach((kind, model) -> kinds.put(kind, table -> Optional.of(model)));
    return kinds;
  }

  /** Every output of every model, for the study's expressions. */
  public Map<String, Function> functions() {
    Map<String, Function> functions = new LinkedHashMap<>();
    models.values().forEach(model -> functions.putAll(model.functions()));
    return functions;
  }
}
