package org.ligament.solver.external;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class LauncherIT {
  private Path folder;

  @BeforeEach
  void useRealPath(@TempDir Path temporary) throws IOException {
    folder = temporary.toRealPath();
  }

  private Exit shell(String line, long timeoutMillis) {
    return new Launcher(Optional.of(Duration.ofMillis(timeoutMillis)))
        .run(List.of(new Command(List.of("sh", "-c", line))), folder);
  }

  private String file(String name) throws IOException {
    return Files.readString(folder.resolve(name));
  }

  /** Many launches, so that both the guarded and the direct way are taken. */
  @Test
  void passesArgumentsAsTheyAre() throws IOException {
    List<String> odd = List.of("run 01/job", "it's \"so\"", "$HOME `id`; *", "${x}", "a\\b", "");
    List<String> line = new ArrayList<>(List.of("printf", "[%s]"));
    line.addAll(odd);
    Launcher launcher = new Launcher(Optional.empty());
    for (int i = 0; i < 20; i++) {
      assertThat(launcher.run(List.of(new Command(line)), folder)).isEqualTo(Exit.SUCCESS);
    }
    assertThat(file(RunFolder.LOG)).isEqualTo(("[" + String.join("][", odd) + "]").repeat(20));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "sleep 600 & echo $! > pid; wait",
        "sleep 600 & echo $! > pid",
        "(setsid sleep 600 & echo $! > pid); sleep 600",
        "trap '' TERM; env -i sleep 600 & echo $! > pid; wait"
      })
  void aTimeoutEndsEveryChild(String launcher) throws IOException {
    assertThat(shell(launcher, 500)).isEqualTo(new Exit.Aborted("timed out after 0.5 s (timeout)"));
    Path commandLine = Path.of("/proc", file("pid").strip(), "cmdline");
    assertThat(Files.exists(commandLine) ? Files.readString(commandLine) : "").isEmpty();
    assertThat(RunScript.status(folder)).isEmpty();
  }

  @Test
  void waitsForASolverThatALauncherLeavesInTheBackground() throws IOException {
    assertThat(shell("(echo half > out; sleep 0.3; echo whole > out) &", 60_000))
        .isEqualTo(Exit.SUCCESS);
    assertThat(file("out")).isEqualTo("whole\n");
  }

  @Test
  void aSolverThatAsksAQuestionGetsNoAnswerRatherThanHanging() {
    assertThat(shell("read answer || exit 7", 60_000)).isEqualTo(new Exit.Status(7));
  }

  @Test
  void stopsAtTheFirstCommandThatFails() throws IOException {
    List<Command> commands =
        List.of(
            new Command(List.of("sh", "-c", "echo $WORD >&2; exit 3"), Map.of("WORD", "a 'b'")),
            new Command(List.of("echo", "second")));
    assertThat(new Launcher(Optional.empty()).run(commands, folder)).isEqualTo(new Exit.Status(3));
    assertThat(file(RunFolder.LOG)).isEqualTo("a 'b'\n");
  }
}
