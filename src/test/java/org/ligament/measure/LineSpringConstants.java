package org.ligament.measure;

import java.io.IOException;
import java.nio.file.Path;
import org.ligament.solver.linespring.RingCalibration;

/**
 * Derives the line-spring's constants from axisymmetric solid models. Given a folder, it first
 * solves those models again there with CalculiX; otherwise it reads their stored curves.
 */
public final class LineSpringConstants {
  private LineSpringConstants() {}

  public static void main(String[] arguments)
      throws IOException, InterruptedException, ReflectiveOperationException {
    RingCalibration calibration =
        arguments.length == 0
            ? RingCalibration.stored()
            : RingCalibration.solved(Path.of(arguments[0]));
    System.out.print(calibration.report());
  }
}
