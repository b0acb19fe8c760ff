package org.ligament.study.runs;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.ligament.common.AtomicFiles;
import org.ligament.testing.Cli;
import org.ligament.testing.Needs;

class CommandStudyIT {
  @TempDir Path folder;

  private String solve(String solverKeys) throws IOException {
    Path study =
        Cli.study(
            folder,
            "format = 1\n[factors]\nx = { levels = [2, 3] }\n[responses]\ny = { value = 'y' }\n"
                + "[solver]\nkind = 'command'\ntemplate = 'deck'\n"
                + solverKeys);
    assertThat(ShellStudy.run(study, folder.resolve("out")).status()).isLessThan(2);
    return Files.readString(folder.resolve("out/runs.csv"));
  }

  @Test
  void runsADakotaTemplateThroughAShell() throws IOException {
    AtomicFiles.write(folder.resolve("deck"), "y = {x**2}\n");
    assertThat(
            solve(
                "syntax = 'dakota'\nshell = 'cat deck | cat > r'\nvalues.y = { file = 'r', after = 'y' }"))
        .endsWith("1,2,4,ok\n2,3,9,ok\n");
  }

  @Test
  void fillsArgumentsOnlyWhenAsked() throws IOException {
    AtomicFiles.write(folder.resolve("deck"), "${x}");
    assertThat(solve("command = ['sh', '-c', 'echo ${x:-7}']\nvalues.y = {}"))
        .endsWith("2,3,7,ok\n");
    assertThat(solve("command = ['echo', '${x/2}']\nfill_command = true\nvalues.y = {}"))
        .endsWith("2,3,1.5,ok\n");
  }

  @Test
  void findsAScriptBesideTheStudyAndSolvesAgainWhenItChanges() throws IOException {
    AtomicFiles.write(folder.resolve("deck"), "${x}");
    String keys = "command = ['awk', '-f', 'model.awk', 'deck']\nvalues.y = {}";
    AtomicFiles.write(folder.resolve("model.awk"), "{ print $1 + 1 }");
    assertThat(solve(keys)).endsWith("2,3,4,ok\n");
    AtomicFiles.write(folder.resolve("model.awk"), "{ print $1 + 2 }");
    assertThat(solve(keys)).endsWith("2,3,5,ok\n");
  }

  /** One bar element of unit section and length, whose end moves by F / E. */
  @Test
  void calculixGetsTheWholeOfALongNumberAndItsSilentFailuresAreCaught() throws IOException {
    Needs.program("ccx");
    String model =
        """
        *NODE, NSET=ALL
        1, 0, 0, 0
        *NODE, NSET=TIP
        2, 1, 0, 0
        *ELEMENT, TYPE=T3D2, ELSET=BAR
        1, 1, 2
        *MATERIAL, NAME=STEEL
        *ELASTIC
        2, 0
        *SOLID SECTION, ELSET=BAR, MATERIAL=STEEL
        1
        *BOUNDARY
        1, 1, 3
        2, 2, 3
        """;
    String step =
        """
        *STEP
        *STATIC
        *CLOAD
        2, 1, ${-x * 1.234567890123457E-05}
        *NODE PRINT, NSET=TIP
        U
        *END STEP
        """;
    String keys =
        "shell = 'cp deck job.inp && ccx -i job'\nvalues.y = { file = 'job.dat', column = 'vx_2' }";
    AtomicFiles.write(folder.resolve("deck"), model + step);
    assertThat(solve(keys)).contains("1,2,-1.234568e-5,ok");

    AtomicFiles.write(folder.resolve("deck"), "** ${x}\n" + model);
    assertThat(solve(keys)).contains("failed: ").doesNotContain(",ok");
    assertThat(solve(keys.replace("cp deck job.inp && ", "")))
        .contains("failed: ", "*ERROR")
        .doesNotContain(",ok");
  }
}
