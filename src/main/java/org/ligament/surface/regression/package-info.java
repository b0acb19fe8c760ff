/** Linear least squares and the choice of terms and runs, on plain arrays. */
@Internal
@NullMarked
package org.ligament.surface.regression;

import org.jspecify.annotations.NullMarked;
import org.ligament.common.Internal;
