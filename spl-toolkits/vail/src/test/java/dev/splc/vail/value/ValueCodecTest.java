package dev.splc.vail.value;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;

class ValueCodecTest {
    private static final Path FIXTURE = Path.of("src/test/resources/values-v1.bin");

    private static List<Object> everyType() {
        SharedMap cache = new SharedMap(new SharedMap.Limits(5, -1, 1000));
        cache.put(1L, Values.array("x"));
        cache.notifyOnEviction("/gone");
        SharedValue holder = new SharedValue();
        holder.set(2.5);
        return Values.array(
                null,
                true,
                false,
                Long.MIN_VALUE,
                -0.0,
                "é\uD83D",
                new BigDecimal("1.50"),
                Currency.parse("EUR:0.10"),
                Instant.ofEpochSecond(-1, 1),
                new ResourceReference("types", "T"),
                Pattern.compile("a+"),
                new Bytes(new byte[] {-1, 0}),
                Values.object("z", 1L, "a", Values.array()),
                GeoJson.of(Values.object("type", "Point", "coordinates", Values.array(1L, 2.5))),
                Sequence.of(List.of(1L)),
                cache,
                holder,
                new SharedLock());
    }

    private static List<String> described(Object values) {
        return Values.asArray(values, "values").stream()
                .map(value -> Values.typeName(value) + " " + Values.text(value))
                .toList();
    }

    @Test
    void version1KeepsEveryType() throws IOException {
        if (Files.notExists(FIXTURE) && Boolean.getBoolean("snapshots.update")) {
            Files.write(FIXTURE, ValueCodec.encode(everyType()));
        }
        byte[] stored = Files.readAllBytes(FIXTURE);
        assertThat(described(ValueCodec.decode(stored))).isEqualTo(described(everyType()));
        assertThat(ValueCodec.encode(ValueCodec.decode(stored))).isEqualTo(stored);
    }

    @Test
    void damageIsAnError() {
        byte[] whole = ValueCodec.encode(everyType());
        for (int length = 0; length < whole.length; length++) {
            byte[] cut = Arrays.copyOf(whole, length);
            assertThatThrownBy(() -> ValueCodec.decode(cut))
                    .isInstanceOf(VailError.class)
                    .hasMessageEndingWith("cut short");
        }
        assertThatThrownBy(() -> ValueCodec.decode(new byte[] {2, '0'})).hasMessageContaining("version 2");
    }

    @Test
    void functionsCannotBeSaved() {
        assertThatThrownBy(() -> ValueCodec.encode((Lambda) arguments -> 1L))
                .hasMessage("a Function cannot be saved or sent");
    }

    @Test
    void aValueThatContainsItselfMeetsALimit() {
        Map<String, Object> loop = Values.object();
        loop.put("self", loop);
        List<Function<Object, Object>> walks = List.of(ValueCodec::encode, Values::copy, Values::key, Values::text);
        walks.forEach(walk -> assertThatThrownBy(() -> walk.apply(loop)).hasMessageEndingWith("or contains itself"));
    }
}
