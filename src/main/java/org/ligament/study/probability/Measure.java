package org.ligament.study.probability;

import org.ligament.expression.Expression;

/** A quantity or an output, with the label of its unit, which may be empty. */
record Measure(Expression expression, String unit) {}
