/** The [calibrations] tables of a study, and their results. */
@Internal
@NullMarked
package org.ligament.study.calibration;

import org.jspecify.annotations.NullMarked;
import org.ligament.common.Internal;
