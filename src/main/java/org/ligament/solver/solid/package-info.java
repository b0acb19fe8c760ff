/** Solid-element models of the cracked pipe, solved by CalculiX or Abaqus. */
@Internal
@NullMarked
package org.ligament.solver.solid;

import org.jspecify.annotations.NullMarked;
import org.ligament.common.Internal;
