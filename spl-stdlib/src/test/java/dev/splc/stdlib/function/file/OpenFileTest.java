package dev.splc.stdlib.function.file;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchIOException;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class OpenFileTest {
    @TempDir
    Path directory;

    @Test
    void readsWritesAndSeeksShareOnePosition() throws IOException {
        Random random = new Random(1);
        byte[] model = new byte[100_000];
        int size = 0;
        int position = 0;
        try (OpenFile file = OpenFile.open(directory.resolve("both"), "w+")) {
            for (int step = 0; step < 1500; step++) {
                int choice = random.nextInt(4);
                if (choice == 0 || position > 80_000) {
                    position = random.nextInt(Math.min(size, 70_000) + 1);
                    file.seek(position);
                } else if (choice == 1) {
                    byte[] bytes = new byte[random.nextInt(random.nextBoolean() ? 10 : 10_000)];
                    random.nextBytes(bytes);
                    file.write(bytes, 0, bytes.length);
                    System.arraycopy(bytes, 0, model, position, bytes.length);
                    position += bytes.length;
                    size = Math.max(size, position);
                } else {
                    assertThat(file.read()).isEqualTo(position < size ? model[position++] & 0xFF : -1);
                }
                assertThat(file.position()).isEqualTo(position);
            }
        }
        assertThat(directory.resolve("both")).hasBinaryContent(Arrays.copyOf(model, size));
    }

    @Test
    void appendingWritesAtTheEndWhereverReadingIs() throws IOException {
        Path path = Files.writeString(directory.resolve("log"), "ab");
        try (OpenFile file = OpenFile.open(path, "a+")) {
            assertThat(file.read()).isEqualTo('a');
            file.write(new byte[] {'c'}, 0, 1);
        }
        assertThat(path).hasContent("abc");
    }

    @Test
    void failuresHaveTheirLinuxNumbers() throws IOException {
        Path existing = Files.createFile(directory.resolve("Is a directory"));
        assertThat(failure(directory.resolve("none"), "r")).isEqualTo(Errno.ENOENT);
        assertThat(failure(directory.resolve("none"), "r+")).isEqualTo(Errno.ENOENT);
        assertThat(failure(directory, "w")).isEqualTo(Errno.EISDIR);
        assertThat(failure(existing.resolve("below"), "w")).isEqualTo(Errno.ENOTDIR);
        assertThat(failure(existing, "wx")).isEqualTo(Errno.EEXIST);
        assertThat(failure(existing, "q")).isEqualTo(Errno.EINVAL);
    }

    @Test
    void aWriteThatFailsAtTheEndOfTheRunIsReported() throws IOException {
        Path full = Path.of("/dev/full");
        assumeTrue(Files.isWritable(full));
        FileTable table = new FileTable();
        OpenFile file = OpenFile.open(full, "w");
        table.add(file);
        file.write(new byte[1], 0, 1);
        assertThatThrownBy(table::close).hasMessage("cannot write /dev/full: No space left on device");
    }

    private static Errno failure(Path path, String mode) {
        return Errno.of(catchIOException(() -> OpenFile.open(path, mode).close()));
    }
}
