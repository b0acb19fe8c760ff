package org.ligament.study.runs;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.ligament.common.AtomicFiles;
import org.ligament.testing.Cli;

class StoredRunsIT {
  private static final String TABLE = "run,x,y,status\n1,1,10,ok\n2,2,20,ok\n3,3,30,ok\n";

  private ShellStudy study;

  @BeforeEach
  void solveOnce(@TempDir Path folder) {
    study = new ShellStudy(folder);
    assertThat(study.run().err()).isEmpty();
  }

  @Test
  void aSecondCommandSolvesNothing() {
    assertThat(study.counts()).containsExactly(3, 0, 0);
    study.run("solver.timeout=99", "solver.jobs=1", "solver.retries=2");
    assertThat(study.counts()).containsExactly(0, 3, 0);
    assertThat(study.launches()).hasSize(3);
    assertThat(study.read("runs.csv")).isEqualTo(TABLE);
    assertThat(study.read("design.csv")).isEqualTo("run,x\n1,1\n2,2\n3,3\n");
  }

  @Test
  void aNewLevelSolvesOnlyItsPointAndFoldersFollowTheRows() {
    study.run("factors.x.levels=[-1, 1, 2, 3]");
    assertThat(study.counts()).containsExactly(1, 3, 0);
    assertThat(study.read("runs.csv")).contains("1,-1,-10,ok\n2,1,10,ok\n3,2,20,ok\n4,3,30,ok");
    assertThat(study.read("runs/4/curve.csv")).contains("0.01,30,1");
    assertThat(study.read("runs/2/job.sh")).startsWith("x=1;");

    study.run("factors.x.levels=[2, 3]");
    assertThat(study.out.resolve("runs").toFile().list()).containsExactlyInAnyOrder("1", "2");
    study.run();
    assertThat(study.read("runs.csv")).isEqualTo(TABLE);
    assertThat(study.launches()).hasSize(4);
  }

  @ParameterizedTest
  @ValueSource(strings = {"curve.csv", RunRecord.FILE})
  void aRunCutInHalfIsSolvedAgainAlone(String name) {
    String whole = study.read("runs/2/" + name);
    AtomicFiles.write(study.out.resolve("runs/2/" + name), whole.substring(0, whole.length() / 2));
    assertThat(study.run().err()).contains("Solving runs/2 again");
    assertThat(study.launches()).hasSize(4).endsWith("2");
    assertThat(study.read("runs.csv")).isEqualTo(TABLE);
  }

  @Test
  void oneChangedDigitOfAStoredValueIsNoticed() {
    String[] value = {"solver.values.v={file='curve.csv', column='force_N', take='max'}"};
    study.run(value);
    String record = study.read("runs/2/" + RunRecord.FILE);
    assertThat(record).contains("\"v\": 20.0");
    AtomicFiles.write(
        study.out.resolve("runs/2/" + RunRecord.FILE), record.replace("20.0", "21.0"));
    study.run(value);
    assertThat(study.counts()).containsExactly(1, 2, 0);
  }

  @Test
  void aRunFromANewerReleaseIsRefusedAndLeftAsItIs() {
    String newer = study.read("runs/2/" + RunRecord.FILE).replace("\"format\": 1", "\"format\": 2");
    AtomicFiles.write(study.out.resolve("runs/2/" + RunRecord.FILE), newer);
    Cli run = study.run();
    assertThat(run.status()).isEqualTo(2);
    assertThat(run.err()).contains("newer Ligament");
    assertThat(study.read("runs/2/" + RunRecord.FILE)).isEqualTo(newer);
    assertThat(study.launches()).hasSize(3);
  }

  @Test
  void anEditedTemplateSolvesAllAndUndoingTheEditSolvesNone() {
    study.script(ShellStudy.CURVE.replace("* 10", "* 11"));
    study.run();
    assertThat(study.counts()).containsExactly(3, 0, 0);
    assertThat(study.read("runs.csv")).contains("3,3,33,ok");
    assertThat(study.read("store/runs.1.csv")).isEqualTo(TABLE);

    study.script(ShellStudy.CURVE);
    study.run();
    assertThat(study.counts()).containsExactly(0, 3, 0);
    assertThat(study.read("runs.csv")).isEqualTo(TABLE);
  }

  @Test
  void newResponsesAndColumnsNeedNoNewSolve() {
    study.run("responses.y.at=0.5", "solver.columns.force={unit='N', factor=4}");
    assertThat(study.read("runs.csv")).contains("3,3,60,ok");
    study.run("solver.columns.force={factor=2}");
    assertThat(study.read("runs.csv")).contains("3,3,60,ok");
    assertThat(study.run("solver.columns.force='misspelt'").status()).isEqualTo(1);
    assertThat(study.counts()).containsExactly(0, 0, 3);
    study.run();
    assertThat(study.read("runs.csv")).isEqualTo(TABLE);
    assertThat(study.launches()).hasSize(3);
  }

  @Test
  void aMovedFolderKeepsItsRuns() throws IOException {
    Path moved = Files.move(study.out, study.home.resolve("moved"));
    assertThat(ShellStudy.run(study.file, moved).out()).contains("3 reused");
  }

  @Test
  void aFolderOfTheUsersInTheWayIsSetAsideNotDeleted() {
    AtomicFiles.write(study.out.resolve("runs/4/notes.txt"), "mine");
    study.run("factors.x.levels=[1, 2, 3, 4]");
    assertThat(study.read("store/unknown.1/notes.txt")).isEqualTo("mine");
  }

  /** Writing to /dev/full gives the error of a full disk. */
  @Test
  void afterAFullDiskTheSameCommandCarriesOn() throws IOException {
    study.script(
        ShellStudy.CURVE
            + "\n[ $x != 2 ] || ! mkdir \"$home/once\" || ln -s /dev/full ."
            + RunRecord.FILE
            + ".partial");
    Cli full = Cli.run(study.arguments("run", "solver.jobs=1").toArray());
    assertThat(full.status()).isEqualTo(1);
    assertThat(full.err()).contains("No space left on device").doesNotContain("\tat ");
    assertThat(study.run().status()).isZero();
    assertThat(study.read("runs.csv")).isEqualTo(TABLE);
    assertThat(study.launches()).filteredOn("1"::equals).hasSize(2);
  }

  @Test
  void aResultWithAChangedDigitIsNotReadAgain() {
    Path result = study.out.resolve("runs/2/curve.solver.csv");
    AtomicFiles.write(result, study.read(result.toString()).replace(",20,", ",50,"));
    study.run("solver.columns.force={factor=2}");
    assertThat(study.read("runs.csv")).contains("2,2,40,ok");
    assertThat(study.counts()).containsExactly(1, 2, 0);
  }
}
