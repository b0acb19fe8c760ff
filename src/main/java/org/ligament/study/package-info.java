/** Reads a study and runs its stages. */
@Internal
@NullMarked
package org.ligament.study;

import org.jspecify.annotations.NullMarked;
import org.ligament.common.Internal;
