package dev.splc.lsp;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ApplicationFolderTest {
    @TempDir
    Path workspace;

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            one/A.spl              | ''             | two/B.spl                | one
            app/util/A.spl         | ''             | app/Main.spl             | app
            kit/a.b/A.spl          | namespace a.b; | other/B.spl              | kit
            kit/a/b/A.spl          | namespace a.b; | other/B.spl              | kit
            kit/deep/A.spl         | ''             | kit/info.xml             | kit
            shop/src/test/spl/A.spl | ''            | shop/src/main/spl/B.spl  | shop
            app/data/A.spl         | ''             | app/Main.spl             | app/data/A.spl
            """)
    void findsTheFolder(String file, String text, String other, String expected) throws IOException {
        for (String name : List.of(file, other)) {
            Files.createDirectories(workspace.resolve(name).getParent());
            Files.createFile(workspace.resolve(name));
        }

        assertThat(ApplicationFolder.of(workspace.resolve(file), text, List.of(workspace)))
                .isEqualTo(workspace.resolve(expected));
    }
}
