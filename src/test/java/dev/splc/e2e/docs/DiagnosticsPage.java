package dev.splc.e2e.docs;

import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import dev.splc.frontend.diagnostic.Code;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;

/** The list of diagnostic codes. */
final class DiagnosticsPage {
    private DiagnosticsPage() {}

    /** The constants of every enum of codes in the product. */
    static List<Code> allCodes() {
        return new ClassFileImporter()
                        .withImportOption(ImportOption.Predefined.DO_NOT_INCLUDE_TESTS)
                        .withImportOption(location -> location.contains("Code.class"))
                        .importPackages("dev.splc")
                        .stream()
                        .filter(type -> type.isEnum() && type.isAssignableTo(Code.class))
                        .flatMap(type -> Stream.of(type.reflect().getEnumConstants()))
                        .map(Code.class::cast)
                        .sorted(Comparator.comparing(Code::id))
                        .toList();
    }

    static Page of(List<Code> codes) {
        return new Page("Diagnostics", "the Code enums")
                .markdown("Every message of the compiler ends in one of these codes, which stay the same between"
                        + " versions.")
                .markdown("## Errors")
                .table(List.of("Code", "Meaning"), rows(codes, true))
                .markdown("## Warnings")
                .table(List.of("Code", "Meaning"), rows(codes, false));
    }

    private static List<List<String>> rows(List<Code> codes, boolean errors) {
        return codes.stream()
                .filter(code -> code.isError() == errors)
                .map(code -> List.of(code.id(), Page.prose(code.summary())))
                .toList();
    }
}
