package dev.splc.jdbc.connect;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Properties;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SecretsTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            jdbc:postgresql://db:5432/x?user=a@b&password=s3cret      | jdbc:postgresql://db:5432/x
            jdbc:postgresql://db/x?sslpassword=s3%63ret               | jdbc:postgresql://db/x
            jdbc:postgresql://[::1]:5432/x?password=s3cret&user=a@b   | jdbc:postgresql://[::1]:5432/x
            jdbc:mysql://me:s3cret@db:3306/x?useSSL=true              | jdbc:mysql://db:3306/x
            jdbc:sqlserver://db:1433;user=me;password=s3cret          | jdbc:sqlserver://db:1433
            jdbc:db2://db:50000/x:user=me;password=s3cret;            | jdbc:db2://db:50000/x
            jdbc:oracle:thin:me/s3cret@db:1521:x                      | jdbc:oracle:thin:db:1521:x
            jdbc:sqlite:data/a@b.db?password=s3cret                   | jdbc:sqlite:data/a@b.db
            """)
    void aUrlIsShownWithoutItsPassword(String url, String address) {
        Secrets secrets = new Secrets(url, new Properties());
        assertThat(secrets.address()).isEqualTo(address);
        assertThat(secrets.hide("bad URL " + url + " with s3cret")).isEqualTo("bad URL " + address + " with ***");
    }
}
