/** Published closed-form assessments, as solvers and as functions for expressions. */
@NullMarked
package org.ligament.solver.models;

import org.jspecify.annotations.NullMarked;
