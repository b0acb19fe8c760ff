package org.ligament.study.runs;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.ligament.common.AtomicFiles;
import org.ligament.solver.external.RunScript;
import org.ligament.testing.Shell;

/** Scripts and included files that runs read where they lie, and that a user may edit meanwhile. */
class OutsideFilesIT {
  private static final String COMMAND = "solver.command=['sh', 'my solver.sh']";
  private static final String SOLVER = ". ./job.sh\n";

  private ShellStudy study;
  private Path script;

  @BeforeEach
  void write(@TempDir Path folder) {
    study = new ShellStudy(folder);
    script = folder.resolve("my solver.sh");
    AtomicFiles.write(script, SOLVER);
  }

  @Test
  void noRunIsKeptFromAnEditOnAndUndoingItSolvesThose() {
    study.script(
        ShellStudy.CURVE
            + "\n[ $x != 2 ] || ! mkdir \"$home/once\" || echo >> \"$home/my solver.sh\"");
    assertThat(study.run(COMMAND, "solver.jobs=1").err()).contains("my solver.sh has changed");
    assertThat(study.counts()).containsExactly(1, 0, 2);
    assertThat(study.launches()).containsExactly("1", "2");
    AtomicFiles.write(script, SOLVER);
    study.run(COMMAND);
    assertThat(study.counts()).containsExactly(2, 1, 0);
  }

  @Test
  void aJobThatRunsElsewhereChecksThemItself() throws Exception {
    Path steel = study.home.resolve("steel.inp");
    AtomicFiles.write(steel, "460\n");
    study.script(ShellStudy.CURVE + "\nexit\n*INCLUDE,\n INPUT=" + steel);
    study.design(COMMAND);
    Shell.ok(study.out.resolve("runs/1"), "sh", RunScript.NAME);
    AtomicFiles.write(script, SOLVER + "\n");
    Shell.ok(study.out.resolve("runs/2"), "sh", "-c", "! sh " + RunScript.NAME);
    AtomicFiles.write(script, SOLVER);
    AtomicFiles.write(steel, "500\n");
    Shell.ok(study.out.resolve("runs/3"), "sh", "-c", "! sh " + RunScript.NAME);
    AtomicFiles.write(steel, "460\n");
    study.run(COMMAND, "solver.executor='manual'");
    assertThat(study.read("runs.csv"))
        .containsSubsequence("1,1,10,ok", "my solver.sh has changed", "steel.inp has changed");
  }

  @ParameterizedTest
  @ValueSource(strings = {"sh \"HOME/my solver.sh\" > log", "true && sh HOME/plain.sh|cat"})
  void aScriptInALineForAShellIsPartOfTheKey(String line) {
    Path plain = study.home.resolve("plain.sh");
    AtomicFiles.write(plain, SOLVER);
    String shell =
        "solver.command=['sh', '-c', '" + line.replace("HOME", study.home.toString()) + "']";
    study.run(shell);
    AtomicFiles.write(plain, SOLVER + "\n");
    AtomicFiles.write(script, SOLVER + "\n");
    study.run(shell);
    assertThat(study.counts()).containsExactly(3, 0, 0);
  }
}
