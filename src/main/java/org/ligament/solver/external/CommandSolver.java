package org.ligament.solver.external;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.ligament.common.Warning;
import org.ligament.curve.Criterion;
import org.ligament.solver.InputFault;
import org.ligament.solver.Outcome;
import org.ligament.solver.Parameter;

/** Any program that reads a text deck and leaves its results in files. */
public final class CommandSolver implements ExternalSolver {
  private final TemplateDeck deck;
  private final CommandTemplate command;
  private final ResultRules results;
  private final List<Template> templates = new ArrayList<>();
  private final Map<String, Parameter> parameters = new LinkedHashMap<>();
  private @Nullable CalculixDeck calculixDeck;

  public CommandSolver(TemplateDeck deck, CommandTemplate command, ResultRules results) {
    this.deck = deck;
    this.command = command;
    this.results = results;
    templates.addAll(deck.templates());
    templates.addAll(command.arguments());
    for (Template template : templates) {
      for (String name : template.names()) {
        parameters.putIfAbsent(name, new Parameter(name, "", whereNeeded(name).isPresent()));
      }
    }
  }

  @Override
  public List<Parameter> parameters() {
    return List.copyOf(parameters.values());
  }

  @Override
  public boolean takesAnyInput() {
    return true;
  }

  @Override
  public Optional<String> whereNeeded(String input) {
    return templates.stream().flatMap(template -> template.whereNeeded(input).stream()).findFirst();
  }

  @Override
  public List<InputFault> check(Map<String, Double> inputs) {
    List<InputFault> faults =
        templates.stream().flatMap(template -> template.faults(inputs).stream()).toList();
    return faults.isEmpty() && namesCalculix(inputs)
        ? asCalculix(inputs).fault().map(fault -> new InputFault("", fault)).stream().toList()
        : faults;
  }

  private boolean namesCalculix(Map<String, Double> inputs) {
    return deck.hasKeywordFile() && CalculixDeck.isLaunchedBy(command.fill(inputs, 1));
  }

  private synchronized CalculixDeck asCalculix(Map<String, Double> inputs) {
    if (calculixDeck == null) {
      calculixDeck = new CalculixDeck(deck.texts(inputs));
    }
    return calculixDeck;
  }

  @Override
  public Set<String> criteria() {
    return results.curveFile().isPresent() ? new LinkedHashSet<>(Criterion.NAMES) : Set.of();
  }

  @Override
  public Map<String, String> outputs() {
    Map<String, String> outputs = new LinkedHashMap<>();
    results.values().keySet().forEach(name -> outputs.put(name, ""));
    return outputs;
  }

  @Override
  public String fingerprint() {
    return "command 1\n" + command.fingerprint() + "\n" + deck.fingerprint();
  }

  @Override
  public String readingFingerprint() {
    return results.settings();
  }

  @Override
  public List<DeckFile> deck(Map<String, Double> inputs) {
    return deck.fill(inputs);
  }

  @Override
  public List<Command> commands(Map<String, Double> inputs, int cpus) {
    return List.of(command.fill(inputs, cpus));
  }

  @Override
  public List<OutsideFile> outsideFiles() {
    return Stream.concat(command.scripts().stream(), deck.outsideFiles().stream()).toList();
  }

  @Override
  public List<String> resultFiles() {
    return results.files();
  }

  @Override
  public Outcome collect(Map<String, Double> inputs, Path folder) {
    List<Warning> warnings = new ArrayList<>(deckWarnings(inputs));
    if (namesCalculix(inputs) || (deck.hasKeywordFile() && CalculixDeck.hasLogged(folder))) {
      Optional<String> fault = asCalculix(inputs).fault();
      if (fault.isPresent()) {
        return new Outcome.Failed(fault.get());
      }
      warnings.addAll(asCalculix(inputs).checkSupports(folder));
    }
    return results.read(folder, warnings);
  }

  @Override
  public List<Warning> deckWarnings(Map<String, Double> inputs) {
    List<Warning> warnings = new ArrayList<>();
    templates.stream()
        .flatMap(template -> template.roundings(inputs).stream())
        .findFirst()
        .ifPresent(rounding -> warnings.add(new Warning("deck-value-rounded", rounding)));
    List<String> unused =
        inputs.keySet().stream().filter(name -> !parameters.containsKey(name)).toList();
    if (!unused.isEmpty()) {
      warnings.add(
          new Warning(
              "input-not-in-deck",
              "no placeholder passes " + String.join(", ", unused) + " to the solver."));
    }
    return warnings;
  }

  @Override
  public String diagnose(Path folder) {
    return results.log().read(folder).error().orElseGet(() -> CalculixDeck.lastWords(folder));
  }
}
