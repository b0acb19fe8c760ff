/**
 * Failure probabilities of a limit state over random variables. Start at {@link
 * org.ligament.reliability.Reliability}.
 *
 * <p>In this package x is a point in the variables' own units, and u is the same point in the space
 * of independent standard normal variables.
 */
@NullMarked
package org.ligament.reliability;

import org.jspecify.annotations.NullMarked;
