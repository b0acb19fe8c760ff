/** Load, strain and CTOD histories, and the criteria that find failure on them. */
@NullMarked
package org.ligament.curve;

import org.jspecify.annotations.NullMarked;
