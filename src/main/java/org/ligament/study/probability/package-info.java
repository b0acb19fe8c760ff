/** A study's random variables and reliability problem: read, solved and reported. */
@Internal
@NullMarked
package org.ligament.study.probability;

import org.jspecify.annotations.NullMarked;
import org.ligament.common.Internal;
