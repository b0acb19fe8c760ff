package org.ligament.solver.models;

import static org.ligament.solver.models.Inputs.DIAMETER;
import static org.ligament.solver.models.Inputs.STRAIN;
import static org.ligament.solver.models.Inputs.THICKNESS;

import java.util.List;
import org.ligament.pipe.laying.FieldJoint;

/** Igland's strain concentration at the field joints of a concrete-coated pipe. */
final class FieldJointModel {
  private static final Input CONCRETE = Input.positive("concrete_thickness", "mm");
  private static final Input SHEAR = Input.positive("shear_strength", "MPa");

  static final Model MODEL =
      new Model(
          "field-joint",
          List.of(Inputs.WALL_INSIDE_DIAMETER),
          List.of(
              new Output(
                  "strain_concentration",
                  "",
                  List.of(DIAMETER, THICKNESS, CONCRETE, SHEAR, STRAIN),
                  List.of(
                      // The source has one size, 20 inches; this allows the sizes next to it.
                      Validity.range(DIAMETER, 457, 559),
                      Validity.range("D/t", at -> joint(at).diameterRatio(), 23, 35),
                      Validity.range(CONCRETE, 40, 120),
                      Validity.range(SHEAR, 0.1, 0.5)),
                  at -> joint(at).concentration(at.get(STRAIN)))));

  private FieldJointModel() {}

  private static FieldJoint joint(Values at) {
    return new FieldJoint(at.get(DIAMETER) / at.get(THICKNESS), at.get(CONCRETE), at.get(SHEAR));
  }
}
