package dev.splc.runtime.value;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.splc.runtime.SplException;
import dev.splc.runtime.binary.BinaryReader;
import dev.splc.runtime.binary.BinaryWriter;
import dev.splc.runtime.collection.DoubleList;
import dev.splc.runtime.collection.ListType;
import dev.splc.runtime.collection.MapType;
import dev.splc.runtime.collection.SetType;
import dev.splc.runtime.collection.SplMap;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.Size;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ValueFormatsTest {
    private static final EnumType LEVEL = new EnumType("low", "high", "nullable");
    private static final Map<String, ValueType<?>> TYPES = Map.ofEntries(
            Map.entry("boolean", BooleanType.INSTANCE),
            Map.entry("int8", IntType.INT8),
            Map.entry("uint8", IntType.UINT8),
            Map.entry("uint16", IntType.UINT16),
            Map.entry("int64", LongType.INT64),
            Map.entry("uint64", LongType.UINT64),
            Map.entry("float32", Float32Type.INSTANCE),
            Map.entry("float64", Float64Type.INSTANCE),
            Map.entry("enum", LEVEL),
            Map.entry("blob", BlobType.INSTANCE),
            Map.entry("optional", new OptionalType<>(LEVEL)),
            Map.entry("strings", new ListType<>(RStringType.INSTANCE)),
            Map.entry("ustrings", new ListType<>(UStringType.INSTANCE)),
            Map.entry("short strings", new ListType<>(new BoundedRStringType(2))),
            Map.entry("documents", new ListType<>(XmlType.INSTANCE)),
            Map.entry("short list", new ListType<>(IntType.INT8, 3)),
            Map.entry("set", new SetType<>(IntType.INT8)),
            Map.entry("short set", new SetType<>(IntType.INT8, 2)),
            Map.entry("map", new MapType<>(LEVEL, new OptionalType<>(IntType.INT8))),
            Map.entry("short map", new MapType<>(IntType.INT8, BooleanType.INSTANCE, 2)),
            Map.entry("tuple", SampleTuple.TYPE));

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '~', textBlock = """
            boolean       | true                    | true                  | 01
            int8          | -0128                   | -128                  | 80
            uint16        | -1                      | 65535                 | ffff
            int64         | -9223372036854775808    | -9223372036854775808  | 8000000000000000
            uint64        | +18446744073709551615   | 18446744073709551615  | ffffffffffffffff
            float32       | .25e1                   | 2.5                   | 40200000
            float64       | -1e-999                 | -0                    | 8000000000000000
            enum          | high                    | high                  | 00000001
            blob          | Ab01                    | ab01                  | 0000000000000002ab01
            optional      | null                    | null                  | 00
            optional      | nullable                | nullable              | 0100000002
            strings       | [ 'x\\q' , "\\u001B\\n" ] | ["xq","\\u001b\\n"] | 02027871021b0a
            ustrings      | ["\\ud83d\\ude00"]      | ["😀"]                | 0102d83dde00
            short strings | ["xyz",""]              | ["xy",""]             | 020278790000000000
            documents     | ["<p/>"]                | ["<p/>"x]             | 0101043c702f3e
            short list    | [7]                     | [7]                   | 01070000
            short list    | [1,2,3,4]               | [1,2,3]               | 03010203
            set           | {9,4,9}                 | {9,4}                 | 020904
            short set     | {5}                     | {5}                   | 0105000100
            map           | {high : 3, low: null}   | {high:3,low:null}     | 020000000101030000000000
            short map     | {6:true}                | {6:true}              | 01060100000100
            tuple         | { site = "k", readings=[] } | {site="k",readings=[]} | 016b00
            """)
    void readsWritesAndEncodes(String type, String input, String canonical, String hex) {
        check(TYPES.get(type), input, canonical, hex);
    }

    private static <T> void check(ValueType<T> type, String input, String canonical, String hex) {
        T value = type.parse(RString.of(input));
        assertThat(type.toRString(value)).hasToString(canonical);
        BinaryWriter out = new BinaryWriter();
        type.encode(out, value);
        assertThat(HexFormat.of().formatHex(out.toBytes())).isEqualTo(hex);
        BinaryReader in = new BinaryReader(out.toBytes());
        T decoded = type.decode(in);
        assertThat(in.atEnd()).isTrue();
        assertThat(type.equal(decoded, type.copy(value))).isTrue();
        assertThat(type.hash(decoded)).isEqualTo(type.hash(value));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '~', textBlock = """
            boolean   | truer                 | expected true or false but found "truer"
            int8      | 128                   | "128" is out of range for int8
            uint8     | -3                    | "-3" is out of range for uint8
            int8      | 7.0                   | expected the end of the text but found ".0"
            int8      | ~~                    | expected a number of type int8 but found nothing
            int64     | 9223372036854775808   | is out of range for int64
            uint64    | 18446744073709551616  | is out of range for uint64
            uint64    | 28446744073709551616  | is out of range for uint64
            float32   | 4e38                  | "4e38" is out of range for float32
            float64   | inf                   | expected a number of type float64 but found "inf"
            float64   | 3e                    | expected the end of the text but found "e"
            enum      | ~ low~                | cannot cast " low" to enum{low, high, nullable}
            blob      | abc                   | expected another hex digit but found nothing
            strings   | [x]                   | expected a quoted string but found "x]"
            strings   | ["x                   | expected a closing quote but found nothing
            strings   | ["\\u12"]             | expected another hex digit
            strings   | ["\\ud83d."]          | expected a complete surrogate pair
            documents | ["<p>"]               | "<p>" is not well-formed XML at line 1
            set       | {1,}                  | expected a number of type int8 but found "}"
            set       | {1 2}                 | expected ',' or '}' but found "2}"
            map       | {mid:1}               | expected a name of enum{low, high, nullable} but found "mid:1}"
            tuple     | {readings=[],site=""} | expected the attribute site
            """)
    void rejectsMalformedText(String type, String input, String message) {
        assertThatThrownBy(() -> TYPES.get(type).parse(RString.of(input)))
                .isInstanceOf(SplException.class)
                .hasMessageContaining(message);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            boolean    | 02               | must be 0 or 1, not 2
            enum       | 00000003         | has no name at position 3
            blob       | 0000000070000000 | 1879048192 bytes are needed and 0 are left
            blob       | ffffffffffffffff | is above the limit
            strings    | 8070000000       | ends inside a value
            ustrings   | 018030000000     | ends inside a value
            strings    | 81               | cannot start with the byte 129
            short list | 04000000         | a count of 4 in binary data is above its bound of 3
            set        | 020101           | claims 2 entries but has 1
            """)
    void rejectsDamagedBinaryData(String type, String hex, String message) {
        byte[] data = HexFormat.of().parseHex(hex);
        for (BinaryReader in : List.of(new BinaryReader(data), new BinaryReader(new ByteArrayInputStream(data)))) {
            assertThatThrownBy(() -> TYPES.get(type).decode(in))
                    .isInstanceOf(SplException.class)
                    .hasMessageContaining(message);
        }
    }

    @Property(tries = 300, seed = "1")
    void anyBytesSurviveTextAndBinary(@ForAll @Size(max = 6) List<byte[]> keys, @ForAll long number) {
        MapType<RString, Long> type = new MapType<>(RStringType.INSTANCE, LongType.UINT64);
        SplMap<RString, Long> map = type.defaultValue();
        keys.forEach(key -> map.put(RString.of(key), number));
        assertThat(type.parse(type.toRString(map))).isEqualTo(map);
        BinaryWriter out = new BinaryWriter();
        type.encode(out, map);
        assertThat(type.decode(new BinaryReader(out.toBytes()))).isEqualTo(map);
    }

    @Test
    void valuesLargerThanTheBuffersPassThroughStreams() {
        RString large = RString.of("stream".repeat(50_000));
        ByteArrayOutputStream stream = new ByteArrayOutputStream();
        BinaryWriter out = new BinaryWriter(stream);
        out.writeInt(-5);
        out.writeRString(large);
        out.writeDouble(0.75);
        out.flush();
        BinaryReader in = new BinaryReader(new ByteArrayInputStream(stream.toByteArray()));
        assertThat(in.readInt()).isEqualTo(-5);
        assertThat(in.readRString()).isEqualTo(large);
        assertThat(in.readDouble()).isEqualTo(0.75);
        assertThat(in.atEnd()).isTrue();
    }

    @Test
    void xmlReadsNoOtherFile(@TempDir Path folder) throws IOException {
        Path broken = Files.writeString(folder.resolve("broken.xml"), "<<<");
        String document =
                "<!DOCTYPE p SYSTEM '" + broken.toUri() + "' [<!ENTITY e SYSTEM '" + broken.toUri() + "'>]><p>&e;</p>";
        assertThat(Xml.parse(RString.of(document))).hasToString(document);
    }

    @Test
    void tuplesCopyDeeplyOrShallowly() {
        SampleTuple tuple = SampleTuple.TYPE.parse(RString.of("{site=\"k\",readings=[1.5]}"));
        Tuple deep = tuple.copy();
        Tuple shallow = SampleTuple.TYPE.defaultValue();
        shallow.assignFrom(tuple);
        ((DoubleList) tuple.get("readings")).addDouble(Double.NaN);
        assertThat(deep).hasToString("{site=\"k\",readings=[1.5]}");
        assertThat(shallow).hasToString("{site=\"k\",readings=[1.5,nan]}").isNotEqualTo(tuple);
        assertThat(SampleTuple.TYPE.sameKey(tuple, SampleTuple.TYPE.copy(tuple)))
                .isTrue();
        assertThatThrownBy(() -> tuple.get("place"))
                .hasMessage("tuple<rstring site, list<float64> readings> has no attribute place");
    }
}
