/** Elastic-plastic steels: elastic constants and flow curves. */
@NullMarked
package org.ligament.pipe.material;

import org.jspecify.annotations.NullMarked;
