package org.ligament.study.surfaces;

import org.ligament.surface.Observations;
import org.ligament.surface.Surface;
import org.ligament.surface.history.Recipe;

/** Where one surface of a study is to come from. */
sealed interface SurfacePlan {
  /** Fitted to a response of the study's runs. */
  record FromRuns(Recipe recipe, String unit) implements SurfacePlan {}

  /** Fitted to a table. */
  record FromData(Recipe recipe, Observations results) implements SurfacePlan {}

  /** Saved, published or typed in. */
  record Imported(Surface surface) implements SurfacePlan {}
}
