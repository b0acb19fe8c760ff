package org.ligament.common;

/**
 * A reason to doubt a result.
 *
 * @param code a fixed name for scripts, such as {@code design-point-outside-window}
 * @param message what is wrong and what to do about it, in plain words
 */
public record Warning(String code, String message) {}
