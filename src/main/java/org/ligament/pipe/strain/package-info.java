/** The strain-based driving force equations for a surface-cracked pipe. */
@Internal
@NullMarked
package org.ligament.pipe.strain;

import org.jspecify.annotations.NullMarked;
import org.ligament.common.Internal;
