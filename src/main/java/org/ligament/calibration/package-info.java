/** Finds the constants or safety factors that give a target failure probability. */
@NullMarked
package org.ligament.calibration;

import org.jspecify.annotations.NullMarked;
