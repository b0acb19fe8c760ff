/** What a flaw sees of the bending of its pipe. */
@Internal
@NullMarked
package org.ligament.pipe.bending;

import org.jspecify.annotations.NullMarked;
import org.ligament.common.Internal;
