/** The kinds of solver that a study can name, and the reading of their settings. */
@Internal
@NullMarked
package org.ligament.study.solvers;

import org.jspecify.annotations.NullMarked;
import org.ligament.common.Internal;
