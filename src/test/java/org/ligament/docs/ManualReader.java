package org.ligament.docs;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.ligament.common.AtomicFiles;
import org.ligament.testing.Cli;
import org.ligament.testing.Shell;

/**
 * Does what each page tells a reader to do, in a fresh copy of the project's examples. It is a
 * program of its own because the commands use paths relative to the working folder.
 */
final class ManualReader {
  private static final Pattern WORD = Pattern.compile("(?:\"[^\"]*\"|'[^']*'|[^\\s\"'])+");

  /** These build or measure the project, and other tests or CI itself run them. */
  private static final List<String> NOT_FOR_HERE = List.of("mvn ", "tools/measure ", ".ci/");

  private static final Pattern NEEDS_MORE = Pattern.compile("\"(slurm|abaqus|calculix)\"");

  private final Path project;
  private final List<String> faults = new ArrayList<>();
  private int commands;

  private ManualReader(Path project) {
    this.project = project;
  }

  /** Takes the project's folder, and works in the current one. */
  public static void main(String[] arguments) throws IOException, InterruptedException {
    try (Stream<Path> present = Files.list(Path.of(""))) {
      if (present.findAny().isPresent()) {
        throw new IllegalStateException("start in an empty folder: it is cleared for each page");
      }
    }
    ManualReader reader = new ManualReader(Path.of(arguments[0]));
    for (ManualPage page : ManualPage.all(reader.project)) {
      long start = System.nanoTime();
      if (arguments.length == 1 || page.file().toString().contains(arguments[1])) {
        reader.follow(page);
        System.err.println(
            page.file().getFileName() + ": " + (System.nanoTime() - start) / 1_000_000 + " ms");
      }
    }
    reader.faults.forEach(System.out::println);
    System.out.println(reader.commands + " commands");
    System.exit(reader.faults.isEmpty() ? 0 : 1);
  }

  private void follow(ManualPage page) throws IOException, InterruptedException {
    Shell.ok(
        Path.of("").toAbsolutePath(),
        "sh",
        "-c",
        "rm -rf ./* && mkdir fit-results && cp -R \"$0/doe\" \"$0/templates\" . && cp -R \"$0/fit-results/published\" fit-results",
        project);
    for (ManualPage.Block block : page.blocks()) {
      block.file().ifPresent(name -> AtomicFiles.write(Path.of(name), block.text()));
      try {
        if (block.language().equals("sh")) {
          for (String line : block.text().replace("\\\n", " ").lines().toList()) {
            obey(line.replaceFirst("(^|\\s)#.*", "").strip());
          }
        } else if (block.language().equals("toml") && !block.firstLine().startsWith("# from ")) {
          study(block, page);
        }
      } catch (AssertionError e) {
        faults.add(
            page.file().getFileName()
                + ", in the block that starts \""
                + block.firstLine()
                + "\": "
                + e.getMessage());
      }
    }
  }

  /** A study that the page's own commands do not run is run here, unless it needs a long solve. */
  private void study(ManualPage.Block block, ManualPage page) {
    Path file = Path.of(block.file().orElse("shown.toml"));
    AtomicFiles.write(file, block.text());
    boolean leave =
        page.text().contains("ligament run " + file) || NEEDS_MORE.matcher(block.text()).find();
    commands++;
    if (leave) {
      Cli.ok("check", file);
    } else {
      Cli.ok("run", file, "--out", "shown-" + commands);
    }
  }

  private void obey(String line) throws IOException, InterruptedException {
    if (line.isEmpty() || NOT_FOR_HERE.stream().anyMatch(line::startsWith)) {
      return;
    }
    commands++;
    if (!line.startsWith("./ligament ")) {
      Shell.ok(Path.of("").toAbsolutePath(), "sh", "-c", line);
      return;
    }
    List<String> words =
        WORD.matcher(line)
            .results()
            .skip(1)
            .map(word -> word.group().replaceAll("\"([^\"]*)\"|'([^']*)'", "$1$2"))
            .toList();
    int redirect = words.indexOf(">");
    Cli run = Cli.ok(words.subList(0, redirect < 0 ? words.size() : redirect).toArray());
    if (redirect >= 0) {
      AtomicFiles.write(Path.of(words.get(redirect + 1)), run.out());
    }
  }
}
