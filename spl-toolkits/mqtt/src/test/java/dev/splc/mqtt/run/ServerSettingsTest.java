package dev.splc.mqtt.run;

import static org.assertj.core.api.Assertions.assertThat;

import dev.splc.runtime.binary.BinaryReader;
import dev.splc.runtime.binary.BinaryWriter;
import dev.splc.runtime.value.RString;
import java.util.HexFormat;
import org.junit.jupiter.api.Test;

class ServerSettingsTest {
    private static final byte[] FORMAT_1 = HexFormat.of()
            .parseHex("00000001000000010900730065007200760065007200550052004907007400630070003a002f002f" + "0062");

    @Test
    void format1OpensAndIsStillWritten() {
        ServerSettings settings = new ServerSettings(null);
        settings.set("serverURI", RString.of("tcp://a"));
        assertThat(settings.restore(new BinaryReader(FORMAT_1))).isTrue();
        assertThat(settings.server().address()).isEqualTo("tcp://b");
        BinaryWriter out = new BinaryWriter();
        settings.save(out);
        assertThat(out.toBytes()).isEqualTo(FORMAT_1);
    }
}
