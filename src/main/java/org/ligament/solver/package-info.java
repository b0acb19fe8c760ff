/** What a study needs of a solver, whether built in or external. */
@NullMarked
package org.ligament.solver;

import org.jspecify.annotations.NullMarked;
