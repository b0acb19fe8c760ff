package org.ligament.solver;

/**
 * Why a solver cannot take a point, such as a crack deeper than the wall.
 *
 * @param input the input to correct
 * @param message the cause, naming the input and its value
 */
public record InputFault(String input, String message) {}
