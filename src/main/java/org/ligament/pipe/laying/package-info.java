/** Load effects and limit states of pipe laying (Igland 1997). */
@Internal
@NullMarked
package org.ligament.pipe.laying;

import org.jspecify.annotations.NullMarked;
import org.ligament.common.Internal;
