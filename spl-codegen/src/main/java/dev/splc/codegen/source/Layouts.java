package dev.splc.codegen.source;

import java.nio.file.Files;
import java.nio.file.Path;

/** The folder layouts that splc recognises: Maven projects and test cases. */
public final class Layouts {
    public static final String MAIN_SOURCES = "src/main/spl";
    public static final String TEST_SOURCES = "src/test/spl";
    public static final String JAVA_SOURCES = "src/main/java";
    public static final String EXPECTED = "expected";

    private Layouts() {}

    /** Such a folder stands for the application in its {@link #MAIN_SOURCES}. */
    public static boolean isProject(Path folder) {
        return Files.isDirectory(folder.resolve(MAIN_SOURCES));
    }

    /** Such a folder is an application of its own, and no part of the one around it. */
    public static boolean isCase(Path folder) {
        return Files.isDirectory(folder.resolve(EXPECTED));
    }
}
