package org.ligament.measure;

import java.nio.file.Path;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import org.ligament.common.Numbers;
import org.ligament.surface.NistSets;

/** Prints the correct digits on NIST's linear least-squares sets. The argument is their folder. */
public final class NistDigits {
  private NistDigits() {}

  public static void main(String[] arguments) {
    Path folder = Path.of(arguments.length > 0 ? arguments[0] : "../shared/data/nist");
    System.out.println("| set | coefficients | standard errors | residual sd | R² |");
    System.out.println("| --- | ---: | ---: | ---: | ---: |");
    for (String name : NistSets.NAMES) {
      NistSets.Digits digits = NistSets.digits(folder, name);
      System.out.println(
          DoubleStream.of(
                  digits.coefficients(), digits.standardErrors(), digits.residualSd(), digits.r2())
              .mapToObj(count -> Numbers.fixed(count, 1))
              .collect(Collectors.joining(" | ", "| " + name + " | ", " |")));
    }
  }
}
