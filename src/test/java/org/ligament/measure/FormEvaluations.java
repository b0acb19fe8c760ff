package org.ligament.measure;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.OptionalLong;
import org.ligament.common.Numbers;
import org.ligament.reliability.Estimate;
import org.ligament.reliability.KnownProblem;
import org.ligament.reliability.Method;
import org.ligament.testing.Shell;

/** FORM's evaluations of the limit state beside OpenTURNS', both by forward differences. */
public final class FormEvaluations {
  private static final String PEER = "src/test/resources/org/ligament/measure/openturns_form.py";

  private FormEvaluations() {}

  public static void main(String[] arguments) throws IOException, InterruptedException {
    Path file = ReliabilityAccuracy.PUBLIC_PROBLEMS;
    List<String> peer =
        Shell.ok(Path.of("."), "/usr/bin/python3", PEER, file).out().lines().toList();
    System.out.println(
        "| problem | β | design points | first search | all searches | Abdo-Rackwitz (β) | Cobyla (β) |");
    System.out.println("| --- | ---: | ---: | ---: | ---: | ---: | ---: |");
    List<KnownProblem> problems = KnownProblem.read(file);
    for (int i = 0; i < problems.size(); i++) {
      KnownProblem problem = problems.get(i);
      Estimate form = problem.reliability().solve(Method.FORM).estimate();
      OptionalLong first = problem.firstSearchEvaluations();
      System.out.println(
          "| "
              + problem.name()
              + " | "
              + Numbers.fixed(form.beta(), 3)
              + " | "
              + form.designPoints().size()
              + " | "
              + (first.isPresent() ? Long.toString(first.getAsLong()) : "fails")
              + " | "
              + form.evaluations()
              + " | "
              + peer.get(i)
              + " |");
    }
  }
}
