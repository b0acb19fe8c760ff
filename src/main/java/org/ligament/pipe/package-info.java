/** Pipes, their flaws and their resistance to tearing. */
@NullMarked
package org.ligament.pipe;

import org.jspecify.annotations.NullMarked;
