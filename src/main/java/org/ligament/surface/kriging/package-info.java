/** A surface that passes through its results, for use close to them. */
@Internal
@NullMarked
package org.ligament.surface.kriging;

import org.jspecify.annotations.NullMarked;
import org.ligament.common.Internal;
