package org.ligament.solver.external;

import java.io.File;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.ligament.common.InputException;
import org.ligament.common.Problem;
import org.ligament.common.Sha256;
import org.ligament.table.TextFiles;

/**
 * A user's deck: a template and the files that go with it. All are read once, at the start, so that
 * an edit during a study cannot reach runs that carry the old key.
 */
public final class TemplateDeck {
  private static final int MOST_BYTES = 1 << 29;
  private static final int MOST_FILES = 1000;

  /** An Abaqus or CalculiX keyword line that reads another file, such as *INCLUDE or *NODE. */
  private static final Pattern INPUT_PARAMETER =
      Pattern.compile(",\\s*+INPUT\\s*+=\\s*+(?:\"([^\"]++)\"|([^,]++))", Pattern.CASE_INSENSITIVE);

  private record Filled(Template template, Charset charset, boolean executable) {}

  private final Path home;
  private final TemplateSyntax syntax;
  private final Map<String, Filled> templates = new LinkedHashMap<>();
  private final Map<String, DeckFile> fixed = new LinkedHashMap<>();
  private final Map<String, Path> origins = new HashMap<>();
  private final Set<Path> sources = new LinkedHashSet<>();
  private final Map<Path, OutsideFile> outside = new LinkedHashMap<>();
  private final List<String> hashes = new ArrayList<>();
  private final List<Problem> problems = new ArrayList<>();
  private int bytesRead;

  /**
   * Reads a deck. A file below the template's folder keeps its relative path in the run's folder,
   * and any other only its name.
   *
   * @param moreTemplates further files to fill
   * @param copies files to copy as they are
   * @throws InputException with every mistake in them
   */
  public TemplateDeck(
      Path template, List<Path> moreTemplates, List<Path> copies, TemplateSyntax syntax) {
    this.home = template.resolveSibling("");
    this.syntax = syntax;
    copies.forEach(file -> add(nameOf(file), file, false));
    add(nameOf(template), template, true);
    moreTemplates.forEach(file -> add(nameOf(file), file, true));
    if (!problems.isEmpty()) {
      throw new InputException(problems);
    }
  }

  private String nameOf(Path file) {
    Path base = home.toAbsolutePath().normalize();
    Path full = file.toAbsolutePath().normalize();
    return plainName(full.startsWith(base) ? base.relativize(full) : full.getFileName());
  }

  private static String plainName(Path relative) {
    return relative.normalize().toString().replace(File.separatorChar, '/');
  }

  private void add(String name, Path file, boolean fill) {
    try {
      Path origin = file.toAbsolutePath().normalize();
      Path earlier = origins.putIfAbsent(name, origin);
      if (earlier != null && !earlier.equals(origin)) {
        throw new InputException("another file of the deck is also named " + name + ".");
      }
      if (RunFolder.isReserved(name) || name.equals(RunFolder.CURVE)) {
        throw new InputException("Ligament needs the name " + name + " in a run's folder.");
      }
      if (earlier == null && fill) {
        addTemplate(name, file);
      } else if (earlier == null) {
        fixed.put(name, new DeckFile(name, read(name, file), Files.isExecutable(file)));
      }
    } catch (InputException e) {
      for (Problem problem : e.problems()) {
        boolean placed = !problem.source().isEmpty();
        problems.add(placed ? problem : new Problem(file.toString(), 0, problem.message()));
      }
    }
  }

  private void addTemplate(String name, Path file) {
    byte[] content = read(name, file);
    // Latin-1 gives back every byte as it was, whatever the real code page.
    boolean utf8 =
        Arrays.equals(
            content, new String(content, StandardCharsets.UTF_8).getBytes(StandardCharsets.UTF_8));
    Charset charset = utf8 ? StandardCharsets.UTF_8 : StandardCharsets.ISO_8859_1;
    Template template =
        TemplateParser.parse(
            source(file, content, charset),
            syntax,
            (from, included) -> {
              Path path = resolve(Path.of(from).resolveSibling(""), included);
              return source(path, read(included, path), charset);
            });
    boolean executable = Files.isExecutable(file);
    if (template.names().isEmpty()) {
      fixed.put(name, new DeckFile(name, template.fill(Map.of()).getBytes(charset), executable));
    } else {
      templates.put(name, new Filled(template, charset, executable));
    }
  }

  private Template.Source source(Path file, byte[] content, Charset charset) {
    String text = new String(content, charset);
    if (text.indexOf('\0') >= 0) {
      throw new InputException(
          "it is binary or UTF-16. Save a template as UTF-8, and list other files under copy.");
    }
    followInputs(text, file);
    return new Template.Source(file.toString(), text);
  }

  /** A keyword line that ends in a comma goes on in the next. */
  private void followInputs(String text, Path file) {
    Iterator<String> lines = text.lines().iterator();
    boolean continued = false;
    for (int number = 1; lines.hasNext(); number++) {
      String line = lines.next();
      boolean keyword = continued || (line.startsWith("*") && !line.startsWith("**"));
      if (keyword && !line.contains(syntax.opening())) {
        Optional<String> input = inputOf("," + line);
        if (input.isPresent()) {
          follow(input.get(), file, number);
        }
      }
      continued = keyword && line.stripTrailing().endsWith(",");
    }
  }

  /** The file that a keyword line reads. */
  static Optional<String> inputOf(String line) {
    Matcher input = INPUT_PARAMETER.matcher(line);
    return input.find()
        ? Optional.of(Objects.requireNonNullElse(input.group(1), input.group(2)).strip())
        : Optional.empty();
  }

  /** A file that is not there may be one that the command makes. */
  private void follow(String name, Path from, int line) {
    Path file = resolve(home, name);
    if (!Files.isRegularFile(file)) {
      return;
    }
    if (Path.of(name).isAbsolute()) {
      if (!outside.containsKey(file)) {
        byte[] content = read(name, file);
        outside.put(file, new OutsideFile(file));
        followInputs(new String(content, StandardCharsets.UTF_8), file);
      }
    } else if (RunFolder.isInside(name)) {
      String plain = plainName(Path.of(name));
      if (!origins.containsKey(plain)) {
        add(plain, file, true);
      }
    } else {
      problems.add(
          new Problem(
              from.toString(),
              line,
              (name + " will not be found from a run's folder. Move it beside the template, or")
                  + (" write " + syntax.opening() + "include \"" + name + "\"}.")));
    }
  }

  private static Path resolve(Path folder, String name) {
    try {
      return folder.resolve(name);
    } catch (InvalidPathException e) {
      throw new InputException("not a valid path: " + e.getReason() + ".");
    }
  }

  private byte[] read(String name, Path file) {
    if (!Files.isRegularFile(file)) {
      throw new InputException("there is no file " + file + ".");
    }
    if (hashes.size() >= MOST_FILES || file.toFile().length() > MOST_BYTES - bytesRead) {
      throw new InputException("a deck may have at most " + MOST_FILES + " files and 512 MiB.");
    }
    byte[] content = TextFiles.bytes(file, MOST_BYTES);
    bytesRead += content.length;
    sources.add(file);
    hashes.add(name + " " + Sha256.of(content));
    return content;
  }

  /** Every file that was read. */
  public List<Path> sources() {
    return List.copyOf(sources);
  }

  /** Whether a run's folder gets a file of this name. */
  public boolean has(String name) {
    return origins.containsKey(name.replaceFirst("^\\./", ""));
  }

  /** Whether this file is one of the templates. */
  public boolean fills(Path file) {
    Path origin = file.toAbsolutePath().normalize();
    return templates.keySet().stream().anyMatch(name -> origin.equals(origins.get(name)));
  }

  /** The files that keywords name by absolute paths, which are not copied. */
  List<OutsideFile> outsideFiles() {
    return List.copyOf(outside.values());
  }

  List<Template> templates() {
    return templates.values().stream().map(Filled::template).toList();
  }

  List<DeckFile> fill(Map<String, Double> inputs) {
    List<DeckFile> files = new ArrayList<>(fixed.values());
    templates.forEach(
        (name, file) -> {
          byte[] content = file.template().fill(inputs).getBytes(file.charset());
          files.add(new DeckFile(name, content, file.executable()));
        });
    return files;
  }

  boolean hasKeywordFile() {
    return origins.keySet().stream().anyMatch(name -> name.endsWith(".inp"));
  }

  /** The text of every file that a run reads, by name. */
  Map<String, String> texts(Map<String, Double> inputs) {
    Map<String, String> texts = new LinkedHashMap<>();
    fill(inputs).forEach(file -> texts.put(file.name(), file.text()));
    for (Path file : outside.keySet()) {
      texts.put(
          file.toString(), new String(TextFiles.bytes(file, MOST_BYTES), StandardCharsets.UTF_8));
    }
    return texts;
  }

  String fingerprint() {
    return (syntax.opening() + " " + syntax.numberWidth() + "\n")
        + hashes.stream().sorted().collect(Collectors.joining("\n"));
  }
}
