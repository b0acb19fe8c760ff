/** The equations that a surface can have: polynomials and the multiplicative model. */
@Internal
@NullMarked
package org.ligament.surface.form;

import org.jspecify.annotations.NullMarked;
import org.ligament.common.Internal;
