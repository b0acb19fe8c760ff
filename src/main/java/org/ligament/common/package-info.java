/** Errors, warnings and the small tools that every stage shares. */
@NullMarked
package org.ligament.common;

import org.jspecify.annotations.NullMarked;
