/** Response surfaces: fits, their diagnostics and their predictions. */
@NullMarked
package org.ligament.surface;

import org.jspecify.annotations.NullMarked;
