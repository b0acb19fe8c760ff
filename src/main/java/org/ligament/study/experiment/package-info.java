/** What a study solves: its factors, design, solver and responses. */
@Internal
@NullMarked
package org.ligament.study.experiment;

import org.jspecify.annotations.NullMarked;
import org.ligament.common.Internal;
