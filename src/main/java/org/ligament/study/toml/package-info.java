/** Reads a study file, and gathers every mistake in it with its line. */
@Internal
@NullMarked
package org.ligament.study.toml;

import org.jspecify.annotations.NullMarked;
import org.ligament.common.Internal;
