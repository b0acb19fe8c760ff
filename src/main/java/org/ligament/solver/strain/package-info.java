/** The strain-based equations as a solver. */
@Internal
@NullMarked
package org.ligament.solver.strain;

import org.jspecify.annotations.NullMarked;
import org.ligament.common.Internal;
