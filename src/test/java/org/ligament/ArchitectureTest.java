package org.ligament;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.ligament.cli.Main;

/** The package rules of docs/architecture.md. */
class ArchitectureTest {
  private static final JavaClasses PRODUCT =
      new ClassFileImporter()
          .importUrl(Main.class.getProtectionDomain().getCodeSource().getLocation());

  private static String[] packages(String... names) {
    return Arrays.stream(names).map(name -> "org.ligament." + name + "..").toArray(String[]::new);
  }

  @Test
  void noPackagesFormACycle() {
    slices().matching("org.ligament.(**)").should().beFreeOfCycles().check(PRODUCT);
    slices().matching("org.ligament.(*)..").should().beFreeOfCycles().check(PRODUCT);
  }

  @Test
  void onlyTheTopKnowsTheWholeFlow() {
    String[] top = packages("cli", "report", "study");
    noClasses()
        .that()
        .resideOutsideOfPackages(top)
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage(top)
        .check(PRODUCT);
  }

  @Test
  void theStatisticsKnowNothingOfPipes() {
    noClasses()
        .that()
        .resideInAnyPackage(
            packages(
                "design", "surface", "reliability", "calibration", "expression", "table", "common"))
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage(packages("pipe", "solver", "curve"))
        .check(PRODUCT);
  }

  @Test
  void onlyTheCommandLineEndsTheProcessOrPrintsResults() {
    noClasses()
        .that()
        .resideOutsideOfPackages(packages("cli"))
        .should()
        .callMethod(System.class, "exit", int.class)
        .orShould()
        .accessField(System.class, "out")
        .check(PRODUCT);
  }
}
