/** Estimates of the J-integral for cracked parts of Ramberg-Osgood steel. */
@Internal
@NullMarked
package org.ligament.pipe.estimation;

import org.jspecify.annotations.NullMarked;
import org.ligament.common.Internal;
