package org.stockfold;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.Architectures.layeredArchitecture;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.library.GeneralCodingRules;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Keeps the arrows of docs/architecture.md. */
class ArchitectureTest {
    private static final JavaClasses PRODUCT = new ClassFileImporter()
            .importUrl(Stockfold.class.getProtectionDomain().getCodeSource().getLocation());

    private static String[] packages(String... names) {
        return Stream.of(names).map(name -> "org.stockfold." + name + "..").toArray(String[]::new);
    }

    @Test
    void packagesUseOnlyThoseBelowThem() {
        var layers = layeredArchitecture()
                .consideringOnlyDependenciesInLayers()
                .layer("facade")
                .definedBy("org.stockfold");
        for (String name : List.of(
                "support",
                "probability",
                "catalog",
                "plan",
                "model",
                "planning",
                "history",
                "network",
                "solving",
                "placement",
                "analysis",
                "wording",
                "io",
                "report",
                "cli")) {
            layers = layers.layer(name).definedBy(packages(name));
        }
        layers.ensureAllClassesAreContainedInArchitecture()
                .whereLayer("support")
                .mayNotAccessAnyLayer()
                .whereLayer("probability")
                .mayOnlyAccessLayers("support")
                .whereLayer("catalog")
                .mayOnlyAccessLayers("probability", "support")
                .whereLayer("plan")
                .mayOnlyAccessLayers("catalog", "probability", "support")
                .whereLayer("model")
                .mayOnlyAccessLayers("catalog", "probability", "support")
                .whereLayer("network")
                .mayOnlyAccessLayers("catalog", "probability", "support")
                .whereLayer("history")
                .mayOnlyAccessLayers("model", "plan", "catalog", "probability", "support")
                .whereLayer("planning")
                .mayOnlyAccessLayers("model", "plan", "catalog", "probability", "support")
                .whereLayer("solving")
                .mayOnlyAccessLayers("catalog", "support")
                .whereLayer("placement")
                .mayOnlyAccessLayers("solving", "planning", "catalog", "probability", "support")
                .whereLayer("facade")
                .mayOnlyAccessLayers("solving", "planning", "model", "plan", "catalog", "probability", "support")
                .whereLayer("analysis")
                .mayOnlyBeAccessedByLayers("wording", "io", "report", "cli")
                .whereLayer("wording")
                .mayOnlyBeAccessedByLayers("io", "report", "cli")
                .whereLayer("io")
                .mayOnlyBeAccessedByLayers("report", "cli")
                .whereLayer("report")
                .mayOnlyBeAccessedByLayers("cli")
                .whereLayer("cli")
                .mayNotBeAccessedByAnyLayer()
                .check(PRODUCT);
    }

    @Test
    void packagesHaveNoCycles() {
        slices().matching("org.(**)").should().beFreeOfCycles().check(PRODUCT);
    }

    @Test
    void noTwoClassesShareAName() {
        assertThat(PRODUCT.stream()
                        .filter(JavaClass::isTopLevelClass)
                        .map(JavaClass::getSimpleName)
                        .filter(name -> !name.equals("package-info")))
                .doesNotHaveDuplicates();
    }

    @Test
    void nothingOutsideTheModelsKnowsAParticularOne() {
        only(
                packages("model"),
                packages("model.periodic", "model.continuous", "model.production", "model.safetyfactor"));
    }

    @Test
    void librariesStayWhereTheyBelong() {
        only(packages("cli"), "picocli..", "me.tongfei..", "ai.timefold.solver.benchmark..");
        only(packages("report"), "freemarker..");
        only(packages("io", "report", "cli"), "com.fasterxml..", "de.siegmar..", "org.dhatim..");
        noClasses()
                .that()
                .resideInAnyPackage(packages(
                        "probability",
                        "catalog",
                        "plan",
                        "model",
                        "history",
                        "analysis",
                        "wording",
                        "report",
                        "planning.internal",
                        "placement.internal"))
                .should()
                .dependOnClassesThat()
                .resideInAPackage("ai.timefold..")
                .check(PRODUCT);
    }

    private static void only(String[] users, String... used) {
        noClasses()
                .that()
                .resideOutsideOfPackages(users)
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage(used)
                .check(PRODUCT);
    }

    @Test
    void libraryPrintsNothingAndNeverExits() {
        noClasses()
                .that()
                .resideOutsideOfPackages(packages("cli"))
                .should(GeneralCodingRules.ACCESS_STANDARD_STREAMS)
                .orShould()
                .callMethod(System.class, "exit", int.class)
                .check(PRODUCT);
    }

    @Test
    void commandLineHasOnePublicClass() {
        classes()
                .that()
                .resideInAnyPackage(packages("cli"))
                .and()
                .areTopLevelClasses()
                .and()
                .arePublic()
                .should()
                .haveSimpleName("Main")
                .check(PRODUCT);
    }
}
