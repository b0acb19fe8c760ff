/** Shell and line-spring finite elements for a pipe with a circumferential surface flaw. */
@NullMarked
package org.ligament.solver.linespring;

import org.jspecify.annotations.NullMarked;
