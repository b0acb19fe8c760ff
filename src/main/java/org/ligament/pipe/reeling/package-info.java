/** Tearing and fatigue of a flaw in a reeled pipe, after Ernst. */
@Internal
@NullMarked
package org.ligament.pipe.reeling;

import org.jspecify.annotations.NullMarked;
import org.ligament.common.Internal;
