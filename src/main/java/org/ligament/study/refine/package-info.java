/** Adds solver runs where failure is likely, until pf no longer depends on the surface. */
@Internal
@NullMarked
package org.ligament.study.refine;

import org.jspecify.annotations.NullMarked;
import org.ligament.common.Internal;
