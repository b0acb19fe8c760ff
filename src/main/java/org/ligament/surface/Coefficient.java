package org.ligament.surface;

/**
 * One row of a coefficient table. The last two are NaN where there is no estimate of error.
 *
 * @param pValue the chance of a value this far from having no effect, if the term has none
 */
public record Coefficient(String term, double value, double standardError, double pValue) {}
