package org.ligament.measure;

import static org.ligament.measure.LineSpringValidation.header;
import static org.ligament.measure.LineSpringValidation.row;

import com.sun.management.ThreadMXBean;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Map;
import java.util.Optional;
import org.ligament.common.Bundled;
import org.ligament.common.Numbers;
import org.ligament.curve.Criterion;
import org.ligament.curve.Curve;
import org.ligament.solver.Outcome;
import org.ligament.solver.cracked.CrackedPipeInputs;
import org.ligament.solver.external.Launcher;
import org.ligament.solver.external.RunFolder;
import org.ligament.solver.linespring.LineSpringSolver;
import org.ligament.solver.linespring.PipeCase;
import org.ligament.solver.solid.CalculixSolver;
import org.ligament.solver.solid.Refinement;

/**
 * Times the line-spring solver beside CalculiX on one stationary crack, one core each. With the
 * argument {@code alone} it leaves CalculiX out.
 */
public final class LineSpringSpeed {
  private static final Map<String, Double> INPUTS =
      PipeCase.named("D400_t20_a4_l175_n0.07_p0").inputs(0.03);
  private static final int WARM_UP = 30;
  private static final int TIMED = 21;

  private LineSpringSpeed() {}

  public static void main(String[] arguments) throws IOException {
    LineSpringSolver solver = new LineSpringSolver();
    ThreadMXBean thread = (ThreadMXBean) ManagementFactory.getThreadMXBean();
    double[] seconds = new double[WARM_UP + TIMED];
    long allocated = 0;
    for (int run = 0; run < seconds.length; run++) {
      long bytes = thread.getCurrentThreadAllocatedBytes();
      long start = System.nanoTime();
      solver.solve(INPUTS);
      seconds[run] = (System.nanoTime() - start) / 1e9;
      allocated = thread.getCurrentThreadAllocatedBytes() - bytes;
    }
    double warm = Arrays.stream(seconds).skip(WARM_UP).sorted().toArray()[TIMED / 2];
    header("Solver", "Time, s", "Ratio", "CTOD at 2 % strain, mm");
    report("Line-spring, warm", warm, warm, solver.solve(INPUTS));
    report("Line-spring, first run", seconds[0], warm, solver.solve(INPUTS));
    if (arguments.length == 0) {
      calculix(warm);
    }
    System.out.println("\nA run allocates " + Numbers.fixed(allocated / 1e6, 1) + " MB in all.");
  }

  private static void calculix(double warm) throws IOException {
    CalculixSolver solid =
        new CalculixSolver(
            CrackedPipeInputs.DEFAULT,
            Refinement.STANDARD,
            "ccx",
            Bundled.text(CalculixSolver.TEMPLATE));
    Path folder = Files.createTempDirectory(Path.of("target"), "calculix").toRealPath();
    RunFolder.write(solid.deck(INPUTS), folder);
    long start = System.nanoTime();
    Outcome outcome =
        new Launcher(Optional.empty())
            .run(solid.commands(INPUTS, 1), folder)
            .judge(solid, INPUTS, folder);
    report("CalculiX, standard mesh", (System.nanoTime() - start) / 1e9, warm, outcome);
  }

  private static void report(String name, double seconds, double warm, Outcome outcome) {
    double ctod = PipeCase.read(outcome, Criterion.strain(0.02), Curve.CTOD).orElseThrow();
    row(
        name,
        Numbers.rounded(seconds, 3),
        Numbers.rounded(seconds / warm, 3),
        Numbers.fixed(ctod, 3));
  }
}
