/** The [surfaces] tables of a study, and the stage that fits and stores them. */
@Internal
@NullMarked
package org.ligament.study.surfaces;

import org.jspecify.annotations.NullMarked;
import org.ligament.common.Internal;
