package dev.splc.kafka.run;

import static org.assertj.core.api.Assertions.assertThat;

import dev.splc.kafka.client.Offsets;
import dev.splc.kafka.client.Selection;
import dev.splc.runtime.binary.BinaryReader;
import dev.splc.runtime.binary.BinaryWriter;
import java.util.HexFormat;
import java.util.Map;
import java.util.Set;
import org.apache.kafka.common.TopicPartition;
import org.junit.jupiter.api.Test;

class ProgressTest {
    private static final byte[] FORMAT_1 = HexFormat.of()
            .parseHex("00000001000000000101006100000000020100610000000000000000000000070001006200000002"
                    + "ffffffffffffffff01");

    @Test
    void format1OpensAndIsStillWritten() {
        Progress progress = new Progress(null, Offsets.END).restored(new BinaryReader(FORMAT_1));
        assertThat(progress.selection())
                .isEqualTo(new Selection(Set.of("a"), null, Set.of(new TopicPartition("b", 2))));
        assertThat(progress.offsets()).isEqualTo(Map.of(new TopicPartition("a", 0), 7L));
        BinaryWriter out = new BinaryWriter();
        progress.save(out);
        assertThat(out.toBytes()).isEqualTo(FORMAT_1);
    }

    @Test
    void aPartitionThatAppearsLaterStartsAtItsBeginning() {
        Progress progress = new Progress(null, Offsets.END);
        progress.addTopic("a");
        assertThat(progress.starts().applyAsLong(new TopicPartition("a", 1))).isEqualTo(Offsets.END);
        progress.resolved(Map.of(new TopicPartition("a", 0), 4L));
        assertThat(progress.starts().applyAsLong(new TopicPartition("a", 1))).isEqualTo(Offsets.BEGINNING);
    }
}
