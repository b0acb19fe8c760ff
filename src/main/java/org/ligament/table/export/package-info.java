/** A table with notes, in the formats that documents and spreadsheets take. */
@Internal
@NullMarked
package org.ligament.table.export;

import org.jspecify.annotations.NullMarked;
import org.ligament.common.Internal;
