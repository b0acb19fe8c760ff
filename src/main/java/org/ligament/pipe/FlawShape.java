package org.ligament.pipe;

/** How a surface flaw's depth varies along its length. */
public enum FlawShape {
  /** Constant depth, with ends rounded to a radius equal to the depth. */
  CONSTANT_DEPTH,
  SEMI_ELLIPTICAL
}
