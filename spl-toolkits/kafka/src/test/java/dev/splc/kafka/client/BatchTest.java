package dev.splc.kafka.client;

import static org.assertj.core.api.Assertions.assertThat;

import dev.splc.runtime.binary.BinaryReader;
import dev.splc.runtime.binary.BinaryWriter;
import dev.splc.runtime.service.Retries;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import org.apache.kafka.clients.producer.ProducerRecord;
import org.junit.jupiter.api.Test;

class BatchTest {
    private static final byte[] FORMAT_1 = HexFormat.of()
            .parseHex("02006900640000000101006f0000000000000003000000010100740000001100ffffffff00000000"
                    + "0000000500036869");

    @Test
    void format1OpensAndIsStillWritten() {
        BinaryReader in = new BinaryReader(FORMAT_1);
        assertThat(in.readUString() + in.readInt()).isEqualTo("id1");
        List<ProducerRecord<byte[], byte[]>> messages = new ArrayList<>();
        Batch.read(in).forEach(messages::add);
        assertThat(messages)
                .singleElement()
                .extracting("topic", "partition", "timestamp", "key", "value")
                .containsExactly("t", null, 5L, null, new byte[] {'h', 'i'});

        TransactionalWriter writer = new TransactionalWriter(new KafkaCluster(
                Map.of("bootstrap.servers", "127.0.0.1:1"), new Retries(0, 0, warning -> {}, () -> true)));
        writer.restore(new BinaryReader(FORMAT_1), 1);
        BinaryWriter out = new BinaryWriter();
        writer.save(out, 2);
        assertThat(out.toBytes()).isEqualTo(FORMAT_1);
    }
}
