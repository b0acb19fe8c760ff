package org.ligament.surface;

/**
 * A surface's value at a point, and the interval in which a new result there should lie. The limits
 * are NaN where the surface has no estimate of its error.
 */
public record Prediction(double value, double lower, double upper, boolean inWindow) {}
