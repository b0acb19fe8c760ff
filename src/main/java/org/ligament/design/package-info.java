/** Factors and the parameter matrices laid over them. */
@NullMarked
package org.ligament.design;

import org.jspecify.annotations.NullMarked;
