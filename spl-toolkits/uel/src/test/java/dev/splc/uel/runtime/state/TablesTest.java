package dev.splc.uel.runtime.state;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.splc.runtime.binary.BinaryReader;
import dev.splc.runtime.binary.BinaryWriter;
import dev.splc.runtime.value.RString;
import dev.splc.runtime.value.RStringType;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class TablesTest {
    private static final long HOUR = 3_600_000;

    private final Moment now = new Moment(ZoneOffset.UTC);

    private AggregateTable table(Grain grain) {
        return new AggregateTable(now, 1, 1, new Series(Fold.SUM, grain, 2));
    }

    private static AggregateTable at(AggregateTable table, long key) {
        table.key(0, key);
        table.key(0, RString.of("k" + key % 7));
        return table;
    }

    private static void count(AggregateTable table, long key, double value) {
        table.count(at(table, key).enter(), 0, value);
    }

    private static double read(AggregateTable table, long key) {
        return table.read(at(table, key).find(), 0, 0);
    }

    @Test
    void keysOutsideEveryWindowAreForgottenButNotThoseOfAllTime() {
        AggregateTable hourly = table(Grain.HOUR);
        AggregateTable lasting = table(Grain.ALL_TIME);
        for (int key = 0; key < 20_000; key++) {
            now.set(key / 10 * HOUR);
            count(hourly, key, key);
            count(lasting, key, key);
            int firstOfHour = key - key % 10;
            assertThat(read(hourly, firstOfHour)).isEqualTo((double) firstOfHour);
        }
        assertThat(hourly.size()).isLessThan(600);
        assertThat(IntStream.range(0, 20_000)).allMatch(key -> read(lasting, key) == key);
    }

    @Test
    void oneTimeInTheFarFutureDropsNoKey() {
        AggregateTable table = table(Grain.HOUR);
        for (int key = 0; key < 1000; key++) {
            now.set(key % 2 == 0 && key > 0 ? 100_000 * HOUR : 0);
            count(table, key, 1);
        }
        assertThat(table.size()).isEqualTo(1000);
    }

    @Test
    void profilesAgreeWithAMap() {
        ProfileTable<RString> table = new ProfileTable<>(1, 0, RString.class, RStringType.INSTANCE);
        Map<Long, RString> model = new HashMap<>();
        Random random = new Random(10);
        for (int step = 0; step < 30_000; step++) {
            long key = step / 10L + random.nextInt(300);
            RString profile = random.nextBoolean() ? null : RString.of("p" + step);
            table.key(0, key);
            assertThat(table.get()).isEqualTo(model.get(key));
            table.put(profile);
            model.compute(key, (same, old) -> profile);
        }
        assertThat(table.profiles()).isEqualTo(model.size());
    }

    /** The fixture has a table of aggregates and one of profiles. */
    @Test
    void versionOneOfTheSavedStateOpensAndIsStillWritten() throws IOException {
        byte[] saved = HexFormat.of()
                .parseHex(Files.readString(Path.of("src/test/resources/tables-v1.hex"))
                        .replaceAll("\\s", ""));
        AggregateTable aggregates = table(Grain.HOUR);
        ProfileTable<RString> profiles = new ProfileTable<>(1, 0, RString.class, RStringType.INSTANCE);
        BinaryReader in = new BinaryReader(saved);
        aggregates.restore(in);
        profiles.restore(in);
        now.set(HOUR);
        assertThat(aggregates.read(at(aggregates, 8).find(), 0, 1)).isEqualTo(3.0);
        profiles.key(0, 9L);
        assertThat(profiles.get()).isEqualTo(RString.of("p"));

        BinaryWriter out = new BinaryWriter();
        aggregates.save(out);
        profiles.save(out);
        assertThat(out.toBytes()).isEqualTo(saved);

        AggregateTable elsewhere =
                new AggregateTable(new Moment(ZoneId.of("Asia/Tokyo")), 1, 1, new Series(Fold.SUM, Grain.HOUR, 2));
        assertThatThrownBy(() -> elsewhere.restore(new BinaryReader(saved)))
                .hasMessageContaining("time zone UTC, not Asia/Tokyo");
        saved[0] = 2;
        assertThatThrownBy(() -> table(Grain.HOUR).restore(new BinaryReader(saved)))
                .hasMessageContaining("version 2");
    }
}
