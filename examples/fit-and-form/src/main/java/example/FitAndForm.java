package example;

import java.nio.file.Path;
import org.ligament.reliability.Estimate;
import org.ligament.reliability.Method;
import org.ligament.reliability.Reliability;
import org.ligament.reliability.Variables;
import org.ligament.reliability.distribution.Distribution;
import org.ligament.surface.Fit;
import org.ligament.surface.FitOptions;
import org.ligament.surface.Observations;
import org.ligament.surface.Surface;

/** Fits Igland's collapse pressures, and finds the chance that a pipe collapses. */
public final class FitAndForm {
  public static void main(String[] arguments) {
    Path table = Path.of(arguments[0]);
    Observations results = Observations.read(table, "pressure_ratio", "d_over_t", "ovality");
    Surface collapse = Fit.of(results, FitOptions.terms("quadratic")).surface();

    Variables variables =
        Variables.builder()
            .add("d_over_t", Distribution.normal(25, 1))
            .add("ovality", Distribution.lognormal(0.003, 0.0006))
            .add("pressure", Distribution.gumbel(0.35, 0.03))
            .build();
    Estimate form =
        Reliability.of(variables, x -> collapse.value(x[0], x[1]) - x[2])
            .solve(Method.FORM)
            .estimate(); // throws if the search did not converge
    System.out.println("beta = " + form.beta());
  }
}
