package io.geartrace.app;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Imports point toward the model. */
class ArchitectureTest {
    private static final JavaClasses PRODUCT = new ClassFileImporter()
            .withImportOption(ImportOption.Predefined.DO_NOT_INCLUDE_TESTS)
            .importPackages("io.geartrace");
    private static final List<String> MODULES = List.of(
            "model",
            "metrology",
            "spc",
            "storage",
            "pipeline",
            "formats",
            "agent",
            "simulator",
            "charts",
            "web",
            "app",
            "testsupport");

    private static String[] packages(Stream<String> modules) {
        return modules.map(module -> "io.geartrace." + module + "..").toArray(String[]::new);
    }

    @ParameterizedTest
    @CsvSource({
        "model,''",
        "simulator,''",
        "metrology,model",
        "spc,model",
        "formats,model",
        "storage,model",
        "agent,model formats",
        "charts,model metrology spc",
        "pipeline,model metrology spc formats storage",
        "web,model metrology spc formats storage pipeline charts"
    })
    void aModuleUsesOnlyThoseBelowIt(String module, String allowed) {
        noClasses()
                .that()
                .resideInAnyPackage(packages(Stream.of(module)))
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage(packages(MODULES.stream()
                        .filter(other -> !other.equals(module)
                                && !List.of(allowed.split(" ")).contains(other))))
                .check(PRODUCT);
    }

    @Test
    void theMathematicsKnowsNoFramework() {
        noClasses()
                .that()
                .resideInAnyPackage(packages(Stream.of("metrology", "spc")))
                .should()
                .dependOnClassesThat()
                .resideOutsideOfPackages("io.geartrace..", "java..", "org.hipparchus..", "org.jspecify..", "")
                .check(PRODUCT);
    }

    @Test
    void packagesHaveNoCycles() {
        slices().matching("io.geartrace.(**)").should().beFreeOfCycles().check(PRODUCT);
    }
}
