/** What every stage of a study hands to the outputs. */
@Internal
@NullMarked
package org.ligament.study.stage;

import org.jspecify.annotations.NullMarked;
import org.ligament.common.Internal;
