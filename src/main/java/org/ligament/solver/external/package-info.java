/** Solvers that are separate programs: their decks, their launch and their results. */
@Internal
@NullMarked
package org.ligament.solver.external;

import org.jspecify.annotations.NullMarked;
import org.ligament.common.Internal;
