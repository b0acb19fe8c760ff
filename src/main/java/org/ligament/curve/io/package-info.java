/** Reads curves from tables and from the output of Abaqus and CalculiX. */
@NullMarked
package org.ligament.curve.io;

import org.jspecify.annotations.NullMarked;
