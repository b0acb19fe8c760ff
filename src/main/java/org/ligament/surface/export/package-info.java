/** Surfaces as coefficient tables, workbooks and source functions. */
@Internal
@NullMarked
package org.ligament.surface.export;

import org.jspecify.annotations.NullMarked;
import org.ligament.common.Internal;
