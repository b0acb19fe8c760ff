/** Charts in one style, drawn with JFreeChart. */
@Internal
@NullMarked
package org.ligament.report.chart;

import org.jspecify.annotations.NullMarked;
import org.ligament.common.Internal;
