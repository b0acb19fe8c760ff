/** Solves the points of an experiment, here or on a cluster, and stores every run. */
@Internal
@NullMarked
package org.ligament.study.runs;

import org.jspecify.annotations.NullMarked;
import org.ligament.common.Internal;
