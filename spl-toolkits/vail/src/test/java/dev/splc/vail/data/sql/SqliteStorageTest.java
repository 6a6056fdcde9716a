package dev.splc.vail.data.sql;

import static dev.splc.vail.engine.TestApplication.json;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.splc.vail.data.Condition;
import dev.splc.vail.data.DataErrors;
import dev.splc.vail.data.Select;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.SQLException;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SqliteStorageTest extends StorageContract {
    private static final Path FIXTURE = Path.of("src/test/resources/format-1/vail.db");

    @TempDir
    Path folder;

    @Override
    String database() {
        return folder.resolve("odd ?#% name.db").toString();
    }

    @Override
    Connection connect() throws SQLException {
        return DriverManager.getConnection("jdbc:sqlite:" + Path.of(database()).toUri());
    }

    @Test
    void readingCreatesNoFile() {
        restart(0, PART);

        assertThat(column("code")).isEqualTo("[]");
        assertThat(folder).isEmptyDirectory();
    }

    @Test
    void aFileThatIsNoDatabaseIsNamedAndLeftAlone() throws IOException {
        Path file = Files.writeString(Path.of(database()), "my notes\n".repeat(100));

        assertThatThrownBy(() -> restart(0, PART)).hasMessageContainingAll(file.toString(), "not a database");
        assertThat(file).hasContent("my notes\n".repeat(100));
    }

    @Test
    void aDatabaseOfLayoutOneOpens() throws IOException {
        Files.copy(FIXTURE, Path.of(database()));
        restart(0);
        application.passTo(60);
        Condition everyKind = where("{'code': 'bolt', 'stock': {'$lt': -2}, 'price': '0.25', 'extra.sizes': 6,"
                + " 'extra': {'sizes': [4, 6]}, 'ars_createdAt': '2026-01-01T00:00:00Z'}");

        assertThat(select(Select.from("Part").where(everyKind).property("price")))
                .isEqualTo("[{'price':'0.25'}]");
        assertThat(application.published).containsExactly("60 /topics/tick 'tock'");
        assertThat(application
                        .errorOf(x -> x.insert("Part", json("{'code': 'nut'}"), Map.of()))
                        .code())
                .isEqualTo(DataErrors.DUPLICATE_KEY);
    }
}
