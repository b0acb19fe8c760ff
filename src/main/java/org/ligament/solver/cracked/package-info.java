/** The inputs that every finite-element solver of a cracked pipe shares. */
@Internal
@NullMarked
package org.ligament.solver.cracked;

import org.jspecify.annotations.NullMarked;
import org.ligament.common.Internal;
