/** Meshes of cracked bodies, for solid-element solvers. */
@Internal
@NullMarked
package org.ligament.solver.solid.mesh;

import org.jspecify.annotations.NullMarked;
import org.ligament.common.Internal;
