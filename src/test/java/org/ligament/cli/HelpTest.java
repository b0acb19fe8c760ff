package org.ligament.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.ligament.testing.Cli;
import org.ligament.testing.Needs;

class HelpTest {
  static Stream<String> commands() {
    return Cli.ok("--help")
        .out()
        .lines()
        .dropWhile(line -> !line.startsWith("Commands:"))
        .takeWhile(line -> !line.isEmpty())
        .filter(line -> line.matches("  [a-z].*"))
        .map(line -> line.strip().split("[ ,]", -1)[0]);
  }

  @ParameterizedTest
  @MethodSource("commands")
  void everyCommandShowsAnExampleOfItself(String command) {
    assertThat(Cli.ok(command, "--help").out())
        .containsPattern("(?s)Examples?:.*ligament " + command);
  }

  @Test
  void helpIsACommandToo() {
    assertThat(Cli.ok("help", "fit").out()).isEqualTo(Cli.ok("fit", "--help").out());
    assertThat(Cli.ok("help").out()).contains("Fit a response surface").doesNotContain("task");
  }

  @Test
  void aMisspeltCommandIsBadInput() {
    Cli run = Cli.run("chek", "x.toml");
    assertThat(run.status()).isEqualTo(2);
    assertThat(run.err()).contains("ligament check");
  }

  @Test
  void bashCompletesACommand() throws IOException, InterruptedException {
    Needs.program("bash");
    Process bash = new ProcessBuilder("bash").start();
    try (var script = bash.outputWriter()) {
      script.write(Cli.ok("completion").out());
      script.write(
          "\nCOMP_LINE='ligament pre'; COMP_WORDS=(ligament pre); COMP_CWORD=1; _complete_ligament; echo $COMPREPLY");
    }
    assertThat(bash.inputReader().lines()).containsExactly("predict");
    assertThat(bash.waitFor()).isZero();
  }
}
