package patrol.cli;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.base.DescribedPredicate;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import com.tngtech.archunit.library.GeneralCodingRules;
import java.util.Arrays;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import patrol.geometry.Sites;
import patrol.geometry.io.SiteReader;
import patrol.geometry.metric.Assumption;
import patrol.geometry.metric.Metric;
import patrol.ptas.backend.spi.BackendInput;
import patrol.ptas.bound.SubsetTours;
import patrol.ptas.bound.heldkarp.TourBranching;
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

  /** The exported reader stands above the formats, and its options and results below them. */
  @Test
  void packagesHaveNoCycles() {
    slices()
        .matching("patrol.(**)")
        .should()
        .beFreeOfCycles()
        .ignoreDependency(
            JavaClass.Predicates.belongToAnyOf(SiteReader.class), DescribedPredicate.alwaysTrue())
        .check(ALL);
    noClasses()
        .that()
        .resideInAPackage("patrol.geometry.io.*..")
        .should()
        .dependOnClassesThat()
        .belongToAnyOf(SiteReader.class)
        .check(ALL);
  }

  private static Stream<JavaClass> named() {
    return ALL.stream()
        .filter(type -> !type.isAnonymousClass() && !type.getName().endsWith("-info"));
  }

  @Test
  void noPackageHasOverFifteenClasses() {
    assertThat(
            named()
                .filter(JavaClass::isTopLevelClass)
                .collect(Collectors.groupingBy(JavaClass::getPackageName, Collectors.counting())))
        .allSatisfy((name, count) -> assertThat(count).as(name).isLessThanOrEqualTo(15));
  }

  @Test
  void theTextbookDpUsesNoHeuristicTour() {
    noClasses()
        .that()
        .resideInAnyPackage("..dp.arora", "..dp.table")
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage("..search..", "..dp.edgeportal", "..bound..")
        .check(ALL);
  }

  /** Local search, kicks, greedy tours and the patching of subtours all live under that package. */
  @Test
  void theDpAloneReachesNoHeuristicAndNoOtherSearchsTour() {
    noClasses()
        .that()
        .resideInAPackage("patrol.ptas.dp.rounds")
        .should()
        .transitivelyDependOnClassesThat(
            JavaClass.Predicates.resideInAPackage("patrol.ptas.search.."))
        .orShould()
        .callMethod(BackendInput.class, "start")
        .orShould()
        .callConstructor(Windows.class, Windows.Repair.class)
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
            "patrol.cyclic.exact",
            "patrol.cyclic.loop",
            "patrol.cyclic.solve")
        .orShould()
        .dependOnClassesThat()
        .haveSimpleName("Patrol")
        .check(ALL);
  }

  /** So no tree, index, cut or bound of the solver can make it agree with the solver. */
  @Test
  void theCheckerSharesOnlyTheDistances() {
    classes()
        .that()
        .resideInAPackage("patrol.verify.proof")
        .should()
        .onlyDependOnClassesThat(
            JavaClass.Predicates.resideOutsideOfPackage("patrol..")
                .and(
                    JavaClass.Predicates.resideOutsideOfPackages(
                        "org.locationtech..", "org.jgrapht..", "com.sun.jna.."))
                .or(JavaClass.Predicates.resideInAPackage("patrol.verify.proof"))
                .or(
                    JavaClass.Predicates.belongToAnyOf(
                        Sites.class, Metric.class, Assumption.class)))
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
