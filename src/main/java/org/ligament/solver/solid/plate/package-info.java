/** The double-edge-notched plate in CalculiX, with J from a domain integral. */
@Internal
@NullMarked
package org.ligament.solver.solid.plate;

import org.jspecify.annotations.NullMarked;
import org.ligament.common.Internal;
