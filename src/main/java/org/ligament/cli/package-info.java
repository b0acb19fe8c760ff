/** Arguments in, summary out. */
@Internal
@NullMarked
package org.ligament.cli;

import org.jspecify.annotations.NullMarked;
import org.ligament.common.Internal;
