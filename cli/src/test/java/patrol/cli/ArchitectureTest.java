package patrol.cli;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import com.tngtech.archunit.library.GeneralCodingRules;
import java.util.Arrays;
import org.junit.jupiter.api.Test;
import patrol.ptas.bound.SubsetTours;
import patrol.ptas.bound.TourBranching;
import patrol.ptas.call.BackendInput;
import patrol.ptas.window.Windows;

class ArchitectureTest {
  private static final JavaClasses ALL =
      new ClassFileImporter()
          .withImportOption(ImportOption.Predefined.DO_NOT_INCLUDE_TESTS)
          .importPackages("patrol");

  @Test
  void eachModuleDependsOnlyOnThoseBeforeIt() {
    String[] modules = {
      "patrol.geometry..", "patrol.ptas..", "patrol.cyclic..", "patrol.verify..", "patrol.cli.."
    };
    for (int i = 0; i + 1 < modules.length; i++) {
      noClasses()
          .that()
          .resideInAPackage(modules[i])
          .should()
          .dependOnClassesThat()
          .resideInAnyPackage(Arrays.copyOfRange(modules, i + 1, modules.length))
          .check(ALL);
    }
  }

  @Test
  void packagesHaveNoCycles() {
    slices().matching("patrol.(**)").should().beFreeOfCycles().check(ALL);
  }

  @Test
  void theTextbookDpUsesNoHeuristicTour() {
    noClasses()
        .that()
        .resideInAnyPackage("..arora", "..dp")
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage("..guide", "..evolve", "..edge", "..bound")
        .check(ALL);
  }

  /**
   * Local search, kicks, greedy tours and the patching of subtours all live in those two packages.
   */
  @Test
  void theDpAloneReachesNoHeuristicAndNoOtherSearchsTour() {
    noClasses()
        .that()
        .resideInAPackage("patrol.ptas.refine")
        .or()
        .haveSimpleName("DpBackend")
        .should()
        .transitivelyDependOnClassesThat(
            JavaClass.Predicates.resideInAnyPackage("patrol.ptas.guide", "patrol.ptas.evolve"))
        .orShould()
        .callMethod(BackendInput.class, "start")
        .orShould()
        .callConstructor(Windows.class, Windows.Mending.class)
        .orShould()
        .dependOnClassesThat()
        .belongToAnyOf(SubsetTours.class, TourBranching.class)
        .check(ALL);
  }

  @Test
  void theOraclesAndTheConversionCallNoSolver() {
    noClasses()
        .that()
        .resideInAnyPackage("patrol.verify", "patrol.verify.sweep", "patrol.verify.paper")
        .or()
        .haveSimpleName("BruteForce")
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage(
            "patrol.ptas..",
            "patrol.cyclic.search..",
            "patrol.cyclic.bound..",
            "patrol.cyclic.tour",
            "patrol.cyclic.fleet",
            "patrol.cyclic.loop",
            "patrol.cyclic.solve")
        .orShould()
        .dependOnClassesThat()
        .haveSimpleName("Patrol")
        .check(ALL);
  }

  @Test
  void theLibraryDoesNotPrint() {
    noClasses()
        .that()
        .resideOutsideOfPackage("patrol.cli..")
        .should(GeneralCodingRules.ACCESS_STANDARD_STREAMS)
        .check(ALL);
  }
}
