package dev.splc.e2e;

import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAnyPackage;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.Architectures.layeredArchitecture;

import com.tngtech.archunit.base.DescribedPredicate;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import org.junit.jupiter.api.Test;

/** Holds the dependencies between the modules to what {@code docs/architecture.md} describes. */
class ArchitectureTest {
    private static final String[] TOOLKITS = {
        "dev.splc.json..",
        "dev.splc.kafka..",
        "dev.splc.jdbc..",
        "dev.splc.mqtt..",
        "dev.splc.eventscript..",
        "dev.splc.uel..",
        "dev.splc.vail.."
    };
    private static final JavaClasses PRODUCT = new ClassFileImporter()
            .withImportOption(ImportOption.Predefined.DO_NOT_INCLUDE_TESTS)
            .withImportOption(location -> !location.contains("/dev/splc/e2e/"))
            .importPackages("dev.splc");

    @Test
    void dependenciesRunOneWay() {
        layeredArchitecture()
                .consideringOnlyDependenciesInLayers()
                .layer("grammar")
                .definedBy("dev.splc.grammar..")
                .layer("runtime")
                .definedBy("dev.splc.runtime..")
                .layer("frontend")
                .definedBy("dev.splc.frontend..")
                .layer("codegen")
                .definedBy("dev.splc.codegen..")
                .layer("stdlib")
                .definedBy("dev.splc.stdlib..")
                .layer("toolkits")
                .definedBy(TOOLKITS)
                .layer("flink")
                .definedBy("dev.splc.flink..")
                .layer("testing")
                .definedBy("dev.splc.testing..")
                .layer("cli")
                .definedBy("dev.splc.cli..", "dev.splc.doc..", "dev.splc.lsp..")
                .whereLayer("grammar")
                .mayNotAccessAnyLayer()
                .whereLayer("runtime")
                .mayNotAccessAnyLayer()
                .whereLayer("frontend")
                .mayOnlyAccessLayers("grammar", "runtime")
                .whereLayer("codegen")
                .mayOnlyAccessLayers("frontend", "runtime")
                .whereLayer("stdlib")
                .mayOnlyAccessLayers("codegen", "frontend", "runtime")
                .whereLayer("toolkits")
                .mayOnlyAccessLayers("codegen", "frontend", "runtime")
                .whereLayer("flink")
                .mayOnlyAccessLayers("toolkits", "stdlib", "codegen", "frontend", "runtime")
                .whereLayer("testing")
                .mayOnlyAccessLayers("codegen", "frontend", "runtime")
                .whereLayer("cli")
                .mayOnlyAccessLayers("testing", "codegen", "frontend", "runtime")
                .check(PRODUCT);
    }

    @Test
    void onlyTheParserKnowsAntlr() {
        noClasses()
                .that()
                .resideOutsideOfPackages("dev.splc..grammar..", "dev.splc..parse..")
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage("org.antlr..", "dev.splc..grammar..")
                .check(PRODUCT);
    }

    @Test
    void theFrontEndUsesOnlyTheValuesOfTheRuntime() {
        noClasses()
                .that()
                .resideInAPackage("dev.splc.frontend..")
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage("dev.splc.runtime.host..", "dev.splc.runtime.clock..", "dev.splc.runtime.window..")
                .check(PRODUCT);
    }

    @Test
    void theStandardToolkitUsesOnlyTheGeneratorInterfaceAndTheModels() {
        noClasses()
                .that()
                .resideInAPackage("dev.splc.stdlib..")
                .should()
                .dependOnClassesThat(resideInAnyPackage(
                                "dev.splc.codegen..", "dev.splc.frontend.check..", "dev.splc.frontend.parse..")
                        .and(DescribedPredicate.not(resideInAnyPackage("dev.splc.codegen.spi.."))))
                .check(PRODUCT);
    }

    @Test
    void theOtherToolkitsReachTheGeneratorOnlyThroughItsInterface() {
        noClasses()
                .that()
                .resideInAnyPackage(TOOLKITS)
                .should()
                .dependOnClassesThat(resideInAnyPackage("dev.splc.codegen..")
                        .and(DescribedPredicate.not(resideInAnyPackage("dev.splc.codegen.spi.."))))
                .check(PRODUCT);
    }

    @Test
    void onlyTheJobsOwnPackagesKnowFlink() {
        noClasses()
                .that()
                .resideOutsideOfPackages("dev.splc.flink.client..", "dev.splc.flink.control..", "dev.splc.flink.task..")
                .should()
                .dependOnClassesThat()
                .resideInAPackage("org.apache.flink..")
                .check(PRODUCT);
    }

    @Test
    void aProcessingElementDoesNotKnowItsHost() {
        noClasses()
                .that()
                .resideInAnyPackage("dev.splc.runtime..", "dev.splc.stdlib..")
                .and()
                .resideOutsideOfPackage("dev.splc.runtime.host..")
                .should()
                .dependOnClassesThat()
                .resideInAPackage("dev.splc.runtime.host..")
                .check(PRODUCT);
    }
}
