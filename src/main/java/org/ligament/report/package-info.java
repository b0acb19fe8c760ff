/** The HTML report and its charts. */
@Internal
@NullMarked
package org.ligament.report;

import org.jspecify.annotations.NullMarked;
import org.ligament.common.Internal;
