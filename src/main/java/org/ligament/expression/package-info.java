/**
 * Arithmetic that users type: parsed to a tree, checked, and compiled. It can run no other code.
 */
@Internal
@NullMarked
package org.ligament.expression;

import org.jspecify.annotations.NullMarked;
import org.ligament.common.Internal;
