package dev.splc.vail.remote;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class AccountsTest {
    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            {"tokens": [{"token": hunter2}]} | line 1
            {"token": []} | has no setting token
            {"tokens": [{"token": "hunter2"}]} | entry 1 of tokens needs username
            {"tokens": [{"token": "hunter2 ", "username": "u"}]} | with no spaces
            {"tokens": [{"token": "hunter2", "username": "u", "group": "g"}]} | has no setting group
            {"tokens": [{"token": "hunter2", "username": "u", "profiles": ["chef"]}]} | chef, which is not defined
            {"tokens": [{"token": "hunter2", "username": "u"}, {"token": "hunter2", "username": "v"}]} | entry 2 of tokens repeats
            {"tokens": [{"token": "@env(SPLC_NO_SUCH_VARIABLE)", "username": "u"}]} | needs the environment variable SPLC_NO_SUCH_VARIABLE
            {"profiles": {"chef": {"/types/*": ["read"]}}} | /types/* is not so
            {"profiles": {"user": {}}} | the profile user is built in
            """)
    void mistakesAreNamedAndTokensAreNot(String json, String fragment) throws IOException {
        Path file = Files.writeString(folder.resolve("access.json"), json);
        assertThatThrownBy(() -> new Accounts().read(file))
                .hasMessageStartingWith(file + ": ")
                .hasMessageContaining(fragment)
                .hasMessageNotContaining("hunter2");
    }

    @Test
    void aFileIsReadAsEditorsSaveIt() throws IOException {
        Accounts accounts = new Accounts();
        accounts.read(Files.writeString(
                folder.resolve("access.json"),
                "{\"tokens\":\r\n[{\"token\": \"t\", \"username\": \"é\"}]}\r\n",
                StandardCharsets.UTF_16));
        assertThat(accounts.holderOf("bearer t").username()).isEqualTo("é");
        assertThat(accounts.holderOf("Bearer tt")).isNull();
        assertThat(accounts.holderOf("Basic t")).isNull();
    }

    @Test
    void aMadeTokenIsKeptForTheNextRun() throws IOException {
        Path file = folder.resolve("listen-token");
        new Accounts().addAdministratorFrom(file);
        String token = Files.readString(file);
        Accounts next = new Accounts();
        next.addAdministratorFrom(file);
        assertThat(next.holderOf("Bearer " + token).isAdministrator()).isTrue();
    }
}
