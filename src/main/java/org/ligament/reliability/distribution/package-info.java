/** Distributions of one random variable, exact far into both tails. */
@NullMarked
package org.ligament.reliability.distribution;

import org.jspecify.annotations.NullMarked;
