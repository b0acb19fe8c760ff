/** Versions of a surface: storing them, merging new results, and saying what changed. */
@Internal
@NullMarked
package org.ligament.surface.history;

import org.jspecify.annotations.NullMarked;
import org.ligament.common.Internal;
