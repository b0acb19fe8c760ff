package org.ligament.study.runs;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.ligament.common.AnalysisException;
import org.ligament.common.InputException;
import org.ligament.common.Json;
import org.ligament.common.Sha256;
import org.ligament.solver.BuiltInSolver;
import org.ligament.solver.InputFault;
import org.ligament.solver.Outcome;
import org.ligament.solver.Parameter;
import org.ligament.solver.Solver;
import org.ligament.solver.external.Command;
import org.ligament.solver.external.DeckFile;
import org.ligament.solver.external.ExternalSolver;

/** A built-in solver as a program of its own, {@code ligament task}, so that Slurm can run it. */
public final class DetachedSolver implements ExternalSolver {
  private static final String MAIN_CLASS = "org.ligament.cli.Main";
  private static final String DECK = "inputs.json";
  private static final String RESULT = "result";

  private final Solver solver;
  private final List<String> studyArguments;

  DetachedSolver(Solver solver, List<String> studyArguments) {
    this.solver = solver;
    this.studyArguments = studyArguments;
  }

  /** The work of {@code ligament task}: solves the deck in a folder. */
  public static void solveDeck(BuiltInSolver solver, Path folder) {
    ObjectNode deck =
        StoredFiles.read(folder.resolve(DECK))
            .orElseThrow(() -> new InputException("this folder has no readable " + DECK + "."));
    Map<String, Double> inputs = StoredFiles.numbers(deck.path("inputs"));
    String key = key(solver, inputs);
    if (!key.equals(deck.path("key").asText())) {
      throw new AnalysisException("the study's solver has changed since this run was submitted.");
    }
    Path result = folder.resolve(RESULT);
    StoredFiles.change(result, () -> Files.createDirectories(result));
    new RunRecord(BuiltInRunner.outcome(solver, inputs), "", Map.of())
        .write(new Task(key, inputs, result));
  }

  private static String key(Solver solver, Map<String, Double> inputs) {
    return Task.key(Sha256.of(solver.fingerprint()), inputs);
  }

  @Override
  public List<DeckFile> deck(Map<String, Double> inputs) {
    ObjectNode deck = StoredFiles.document().put("key", key(solver, inputs));
    deck.set("inputs", Json.numbers(inputs));
    return List.of(DeckFile.text(DECK, Json.write(deck)));
  }

  @Override
  public List<Command> commands(Map<String, Double> inputs, int cpus) {
    String classPath =
        Arrays.stream(System.getProperty("java.class.path").split(File.pathSeparator, -1))
            .map(entry -> new File(entry).getAbsolutePath())
            .collect(Collectors.joining(File.pathSeparator));
    String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
    List<String> line =
        new ArrayList<>(List.of(java, "-XX:+UseSerialGC", "-cp", classPath, MAIN_CLASS, "task"));
    line.addAll(studyArguments);
    return List.of(new Command(line));
  }

  @Override
  public List<String> resultFiles() {
    return List.of(RESULT + "/" + RunRecord.FILE);
  }

  @Override
  public Outcome collect(Map<String, Double> inputs, Path folder) {
    return RunRecord.read(folder.resolve(RESULT), key(solver, inputs))
        .map(RunRecord::outcome)
        .orElse(new Outcome.Failed("the task's result is damaged"));
  }

  @Override
  public List<Parameter> parameters() {
    return solver.parameters();
  }

  @Override
  public List<InputFault> check(Map<String, Double> inputs) {
    return solver.check(inputs);
  }

  @Override
  public Set<String> criteria() {
    return solver.criteria();
  }

  @Override
  public Map<String, String> outputs() {
    return solver.outputs();
  }

  @Override
  public String fingerprint() {
    return solver.fingerprint();
  }
}
