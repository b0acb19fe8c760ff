/** Collapse of thick tubes under external pressure, tension and bending (Igland 1997). */
@Internal
@NullMarked
package org.ligament.pipe.collapse;

import org.jspecify.annotations.NullMarked;
import org.ligament.common.Internal;
