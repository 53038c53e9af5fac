package org.geosparqlproxy.it.architecture;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.Architectures.layeredArchitecture;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import org.jspecify.annotations.NullMarked;
import org.junit.jupiter.api.Test;

/** The boundaries that docs/architecture.md describes. */
class ArchitectureIT {
  private static final String RULES = "org.geosparqlproxy.rules..";
  private static final String FUNCTIONS = "org.geosparqlproxy.functions..";
  private static final String REWRITER = "org.geosparqlproxy.rewriter..";
  private static final String BACKEND = "org.geosparqlproxy.backend..";
  private static final String EXECUTOR = "org.geosparqlproxy.executor..";
  private static final String APP = "org.geosparqlproxy.app..";
  private static final JavaClasses PRODUCT =
      new ClassFileImporter()
          .withImportOption(new ImportOption.DoNotIncludeTests())
          .importPackages("org.geosparqlproxy");

  @Test
  void modulesDependOnlyDownwards() {
    layeredArchitecture()
        .consideringOnlyDependenciesInLayers()
        .layer(RULES)
        .definedBy(RULES)
        .layer(FUNCTIONS)
        .definedBy(FUNCTIONS)
        .layer(REWRITER)
        .definedBy(REWRITER)
        .layer(BACKEND)
        .definedBy(BACKEND)
        .layer(EXECUTOR)
        .definedBy(EXECUTOR)
        .layer(APP)
        .definedBy(APP)
        .whereLayer(RULES)
        .mayNotAccessAnyLayer()
        .whereLayer(FUNCTIONS)
        .mayNotAccessAnyLayer()
        .whereLayer(BACKEND)
        .mayNotAccessAnyLayer()
        .whereLayer(REWRITER)
        .mayOnlyAccessLayers(RULES, FUNCTIONS)
        .whereLayer(APP)
        .mayNotBeAccessedByAnyLayer()
        .check(PRODUCT);
  }

  @Test
  void packagesHaveNoCycles() {
    slices().matching("org.geosparqlproxy.(**)").should().beFreeOfCycles().check(PRODUCT);
  }

  @Test
  void theLibrariesBringNoFrameworkAndNoNetwork() {
    noClasses()
        .that()
        .resideInAnyPackage(RULES, FUNCTIONS, REWRITER)
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage("org.springframework..", "reactor..", "io.netty..", "java.net.http..")
        .check(PRODUCT);
  }

  @Test
  void onlyTheAppKnowsSpringBoot() {
    noClasses()
        .that()
        .resideOutsideOfPackage(APP)
        .should()
        .dependOnClassesThat()
        .resideInAPackage("org.springframework.boot..")
        .check(PRODUCT);
  }

  @Test
  void backendsKnowNothingOfGeometry() {
    noClasses()
        .that()
        .resideInAPackage(BACKEND)
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage("org.locationtech..", "org.apache.sis..")
        .check(PRODUCT);
  }

  @Test
  void jenasEngineRunsOnlyInTheEmbeddedStore() {
    noClasses()
        .that()
        .resideOutsideOfPackage("org.geosparqlproxy.backend.embedded..")
        .should()
        .dependOnClassesThat()
        .haveNameMatching(
            "org\\.apache\\.jena\\..*\\.(QueryExec(?!Result)|UpdateExec|QueryEngine|OpExecutor|QC)\\w*")
        .check(PRODUCT);
  }

  @Test
  void everyPackageIsCheckedForNulls() {
    assertThat(PRODUCT.stream().map(JavaClass::getPackage).distinct())
        .allMatch(each -> each.isAnnotatedWith(NullMarked.class), "is @NullMarked");
  }
}
