package org.ligament.study.toml;

import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.DoublePredicate;
import java.util.function.Supplier;
import org.ligament.common.InputException;
import org.ligament.common.Problem;
import org.ligament.common.Spelling;
import org.ligament.expression.Expression;

/**
 * One table of a study. A getter gives nothing where the key is absent or wrong, and records what
 * is wrong, so that reading goes on and every mistake is reported at once. A key that no getter
 * asks for is reported as unknown, with the nearest that was asked for: so ask for every valid key
 * before giving up on a table, or call {@link #ignoreRest()}.
 */
public final class Section {
  private final StudyFile file;
  private final String name;
  private final Value self;
  private final Map<String, Value> entries;
  private final Set<String> asked = new LinkedHashSet<>();
  private final Set<String> missing = new LinkedHashSet<>();
  private final Map<String, Section> children = new LinkedHashMap<>();
  private boolean restIgnored;
  private boolean faulted;

  Section(StudyFile file, String name, Value self) {
    this.file = file;
    this.name = name;
    this.self = self;
    this.entries = ((Value.Table) self.content()).entries();
  }

  /** Its dotted name, such as {@code surfaces.capacity}. */
  public String name() {
    return name;
  }

  /** The keys present, in the file's order. */
  public List<String> keys() {
    return List.copyOf(entries.keySet());
  }

  public boolean has(String key) {
    return find(key).isPresent();
  }

  /** Records each of these keys that is absent, and says whether all are present. */
  public boolean require(String... keys) {
    List<String> absent = Arrays.stream(keys).filter(key -> !has(key)).toList();
    missing.addAll(absent);
    return absent.isEmpty();
  }

  /** Whether {@code --set} gave the value. */
  public boolean isFromOption(String key) {
    return find(key).filter(value -> value.line() == 0).isPresent();
  }

  public boolean isText(String key) {
    return is(key, String.class);
  }

  public boolean isList(String key) {
    return is(key, Value.Array.class);
  }

  public boolean isTable(String key) {
    return is(key, Value.Table.class);
  }

  public Optional<String> text(String key) {
    return find(key).flatMap(value -> text(key, value));
  }

  public Optional<Boolean> flag(String key) {
    return find(key).flatMap(value -> as(key, value, Boolean.class, "true or false"));
  }

  /** A finite number. */
  public Optional<Double> number(String key) {
    return find(key).flatMap(value -> number(key, value));
  }

  /** A number that passes a test, which {@code rule} puts in words: "above 0". */
  public Optional<Double> number(String key, DoublePredicate test, String rule) {
    return number(key).flatMap(value -> test.test(value) ? Optional.of(value) : wrong(key, rule));
  }

  /** A whole number within limits, which may be written as {@code 1e6}. */
  public Optional<Long> integer(String key, long lowest, long highest) {
    String rule = "a whole number from " + lowest + " to " + highest;
    return number(
            key, value -> value == Math.rint(value) && value >= lowest && value <= highest, rule)
        .map(
            value ->
                find(key).orElseThrow().content() instanceof Long exact
                    ? exact
                    : value.longValue());
  }

  /** One of the given words. */
  public Optional<String> choice(String key, Collection<String> options) {
    return text(key).filter(word -> isOption(key, word, options));
  }

  /** A list of the given words; one word alone counts as a list. */
  public Optional<List<String>> choices(String key, Collection<String> options) {
    return list(key, value -> text(key, value).filter(word -> isOption(key, word, options)));
  }

  /** A list of texts; one text alone counts as a list. */
  public Optional<List<String>> texts(String key) {
    return list(key, value -> text(key, value));
  }

  /** A list of finite numbers; one number alone counts as a list. */
  public Optional<List<Double>> numbers(String key) {
    return list(key, value -> number(key, value));
  }

  /** A list of lists of finite numbers. */
  public Optional<List<List<Double>>> rows(String key) {
    return list(key, row -> elements(row, value -> number(key, value)));
  }

  /** A number, or a quoted expression that uses only these values and functions. */
  public Optional<Expression> expression(
      String key, Collection<String> names, Map<String, List<String>> signatures) {
    if (!isText(key)) {
      return number(key).map(Expression::of);
    }
    Optional<Expression> parsed = attempt(key, () -> Expression.parse(text(key).orElseThrow()));
    parsed.ifPresent(file::uses);
    List<String> mistakes = parsed.map(e -> e.mistakes(names, signatures)).orElse(List.of());
    mistakes.forEach(mistake -> problem(key, mistake));
    return mistakes.isEmpty() ? parsed : Optional.empty();
  }

  /** An existing file, named relative to the study. The report gives its hash. */
  public Optional<Path> file(String key) {
    Optional<Path> found = path(key);
    if (found.isPresent() && !Files.isRegularFile(found.get())) {
      problem(key, "there is no file " + found.get() + ". Paths are relative to the study file.");
      return Optional.empty();
    }
    found.ifPresent(this::named);
    return found;
  }

  /** Adds a file that the study reads indirectly to those whose hashes the report gives. */
  public void named(Path read) {
    file.named(read);
  }

  /** A path relative to the study, which need not exist. */
  public Optional<Path> path(String key) {
    return text(key).flatMap(text -> attempt(key, () -> resolve(text)));
  }

  /** A path that the study gives in some other way, such as within a list. */
  public Path resolve(String relative) {
    try {
      return file.resolve(relative);
    } catch (InvalidPathException e) {
      throw new InputException("not a valid path: " + e.getReason() + ".");
    }
  }

  /** A table within this one. */
  public Optional<Section> table(String key) {
    return find(key).flatMap(value -> child(key, value));
  }

  /** A table within this one, or an empty one in its place. */
  public Section tableOrEmpty(String key) {
    Value empty = new Value(new Value.Table(Map.of()), self.source(), self.line());
    return table(key).or(() -> child(key, empty)).orElseThrow();
  }

  /** A list of tables. */
  public List<Section> tables(String key) {
    List<Section> sections = new ArrayList<>();
    List<Value> values = list(key, Optional::of).orElse(List.of());
    for (int i = 0; i < values.size(); i++) {
      child(key + "[" + (i + 1) + "]", values.get(i)).ifPresent(sections::add);
    }
    return sections;
  }

  /** Builds something from a key's value, recording any {@link InputException} against the key. */
  public <T> Optional<T> attempt(String key, Supplier<T> builder) {
    try {
      return Optional.of(builder.get());
    } catch (InputException e) {
      for (Problem problem : e.problems()) {
        if (problem.source().isEmpty()) {
          problem(key, problem.message());
        } else {
          report(problem);
        }
      }
      return Optional.empty();
    }
  }

  /** Records a mistake at a key's line, or at the table's if the key is absent. */
  public void problem(String key, String message) {
    Value value = entries.get(key);
    if (value == null) {
      problem(message);
    } else {
      asked.add(key);
      report(value.problem(qualified(key) + ": " + message));
    }
  }

  /** Records a mistake in the table as a whole. */
  public void problem(String message) {
    report(self.problem(name.isEmpty() ? message : name + ": " + message));
  }

  /** Whether no mistake, unknown keys aside, has been found so far in it or a table within it. */
  public boolean isSound() {
    return !faulted && missing.isEmpty() && children.values().stream().allMatch(Section::isSound);
  }

  /** Stops reports of unknown keys, where an earlier mistake hides which keys are valid. */
  public void ignoreRest() {
    restIgnored = true;
  }

  void reportUnknownAndMissing() {
    List<String> unused = asked.stream().filter(key -> !entries.containsKey(key)).toList();
    for (Map.Entry<String, Value> entry : entries.entrySet()) {
      String key = entry.getKey();
      if (!restIgnored && !asked.contains(key)) {
        Optional<String> meant = Spelling.close(key, missing).or(() -> Spelling.close(key, unused));
        // A misspelt key is one mistake, so its proper name is not also reported as missing.
        meant.ifPresent(missing::remove);
        String hint = Spelling.hint(key, meant.<Collection<String>>map(List::of).orElse(asked));
        String where = name.isEmpty() ? "" : " in [" + name + "]";
        report(entry.getValue().problem("unknown key \"" + key + "\"" + where + "." + hint));
      }
    }
    missing.forEach(key -> problem("\"" + key + "\" is missing."));
    children.values().forEach(Section::reportUnknownAndMissing);
  }

  private void report(Problem problem) {
    faulted = true;
    file.report(problem);
  }

  private Optional<Value> find(String key) {
    asked.add(key);
    return Optional.ofNullable(entries.get(key));
  }

  private boolean is(String key, Class<?> type) {
    return find(key).filter(value -> type.isInstance(value.content())).isPresent();
  }

  private boolean isOption(String key, String word, Collection<String> options) {
    if (!options.contains(word)) {
      problem(key, "\"" + word + "\" is not known." + Spelling.hint(word, options));
    }
    return options.contains(word);
  }

  private Optional<Section> child(String key, Value value) {
    return as(key, value, Value.Table.class, "a table, as { key = value }")
        .map(unused -> children.computeIfAbsent(key, k -> new Section(file, qualified(k), value)));
  }

  private Optional<String> text(String key, Value value) {
    return as(key, value, String.class, "text in quotes");
  }

  private Optional<Double> number(String key, Value value) {
    return as(key, value, Number.class, "a number")
        .map(Number::doubleValue)
        .flatMap(n -> Double.isFinite(n) ? Optional.of(n) : wrong(key, value, "a finite number"));
  }

  private <T> Optional<T> as(String key, Value value, Class<T> type, String wanted) {
    return type.isInstance(value.content())
        ? Optional.of(type.cast(value.content()))
        : wrong(key, value, wanted);
  }

  private <T> Optional<T> wrong(String key, String wanted) {
    return wrong(key, find(key).orElseThrow(), wanted);
  }

  private <T> Optional<T> wrong(String key, Value value, String wanted) {
    report(
        value.problem(qualified(key) + " must be " + wanted + ", not " + value.described() + "."));
    return Optional.empty();
  }

  private <T> Optional<List<T>> list(String key, Reader<T> reader) {
    return find(key).flatMap(value -> elements(value, reader));
  }

  private static <T> Optional<List<T>> elements(Value value, Reader<T> reader) {
    List<Value> values =
        value.content() instanceof Value.Array array ? array.elements() : List.of(value);
    List<T> read = values.stream().flatMap(element -> reader.read(element).stream()).toList();
    return read.size() == values.size() ? Optional.of(read) : Optional.empty();
  }

  private String qualified(String key) {
    return name.isEmpty() ? key : name + "." + key;
  }

  private interface Reader<T> {
    Optional<T> read(Value value);
  }
}
