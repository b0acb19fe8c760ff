package org.ligament.study.surfaces;

import java.util.List;
import java.util.Optional;
import org.ligament.common.Warning;
import org.ligament.surface.Fit;
import org.ligament.surface.Surface;
import org.ligament.surface.history.SurfaceStore;

/**
 * One surface of an output folder.
 *
 * @param fit its results and diagnostics, unless it was imported
 * @param history every version, oldest first, ending with this one
 * @param dataWarnings what the stage found while gathering its results
 */
public record StoredSurface(
    Surface surface, Optional<Fit> fit, List<Surface> history, List<Warning> dataWarnings) {

  /** A fit that the store has saved. */
  public static StoredSurface of(Fit saved, SurfaceStore store, List<Warning> dataWarnings) {
    Surface surface = saved.surface();
    return new StoredSurface(
        surface, Optional.of(saved), store.versionsUpTo(surface), dataWarnings);
  }
}
