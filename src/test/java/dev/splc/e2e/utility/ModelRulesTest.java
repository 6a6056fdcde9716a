package dev.splc.e2e.utility;

import static org.assertj.core.api.Assertions.assertThat;

import dev.splc.e2e.harness.Spl;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ModelRulesTest {
    private static final String STREAMS = """
            stream<int32 n> A = Beacon() {}
            stream<int32 n> B = Beacon() {}
            stream<int32 n> C = Beacon() {}
            stream<rstring s> S = Beacon() {}
            stream<blob b> Z = Beacon() {}
            """;

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            stream<A> O = Split(A) {} | needs the parameter `index`, or else `file` and `key`
            stream<A> O = Split(A) { param index: n; key: n; } | `key` cannot be given together with `index`
            stream<A> O = Split(A) { param file: "f"; } | `file` needs the parameter `key`
            stream<A> O = Split(A) { param key: n; } | `key` needs the parameter `file`
            stream<A> O = Split(A) { param index: 1.5; } | `index` must be int32, uint32, int64, uint64 or a list
            stream<A> O = Barrier(A; B; C) { param partitionByLHS: n; partitionByRHS: n; } | `B` has no key
            stream<A> O = Barrier(A; S) { param partitionBy0: n; partitionBy1: s; } | `partitionBy1` must have the types of `partitionBy0`, (int32), but has (rstring)
            stream<A> O = Barrier(A; B) { param partitionBy0: n; partitionBy1: n, n; } | but has (int32, int32)
            stream<A> O = Pair(A; B) { param partitionBy0: n; partitionByLHS: n; partitionBy1: n; } | `partitionByLHS` cannot be given together with `partitionBy0`
            stream<A> O = Barrier(A; B) { logic onTuple A: println(1); } | logic
            stream<A> O = Pair(A; S) {} | `S` must have the type of `A`
            stream<A> O = DeDuplicate(A) { param timeOut: 1.0; count: 1ul; } | `count` cannot be given together with `timeOut`
            stream<A> O = DeDuplicate(A) { param delta: 1; } | `delta` needs the parameter `deltaAttribute`
            stream<A> O = DeDuplicate(A) { param deltaAttribute: n; } | `deltaAttribute` needs the parameter `delta`
            stream<A> O = DeDuplicate(A) { param deltaAttribute: n; delta: 1.0; } | `delta` must have the types of `deltaAttribute`
            stream<S> O = DeDuplicate(S) { param deltaAttribute: s; delta: 1; } | `deltaAttribute` must be an integer
            stream<A> O = DynamicFilter(A; S) { param key: n; addKey: s; } | `addKey` must have the types of `key`
            stream<A> O = DynamicFilter(A; B; S) { param key: n; addKey: n; removeKey: s; } | `removeKey` must have the types of `key`
            stream<A> O = DynamicFilter(A; B; C) { param key: n; addKey: n; } | a third input port needs the parameter `removeKey`
            stream<A> O = DynamicFilter(A; B) { param key: n; addKey: n; removeKey: 1; } | `removeKey` is for input port 2
            stream<A> O = DynamicFilter(A; B) { param key: n; addKey: n; output O: n = B.n; } | can use only its first input port
            stream<A> O = Gate(A; B) { param maxUnackedTupleCount: "1"; } | must be an integer
            stream<A> O = Switch(A; B) {} | needs the parameter `status`
            stream<Z> O = Compress(A) { param compression: gzip; } | needs the parameter `compressionInput`
            stream<Z> O = Decompress(A) { param compression: gzip; } | needs the parameter `decompressionInput`
            stream<A> O = Compress(Z) { param compression: gzip; } | the output of `Compress` must be a single blob
            stream<Z> O = Decompress(Z) { param compression: gzip; flushOnPunct: false; flushPerTuple: true; } | `flushPerTuple` cannot be given together
            stream<Z> O = CharacterTransform(Z) { output O: b = Convert("UTF-8", "Klingon", b); } | the encoding "Klingon" is unknown
            stream<Z> O = CharacterTransform(Z) { output O: b = Convert("binary", "UTF-8", b); } | is not an encoding of characters
            stream<Z> O = CharacterTransform(Z) { output O: b = Convert((rstring) b, "UTF-8", b); } | cannot use input attributes
            () as O = MetricsSink(A) { param metrics: 1l, 2l; names: "a"; } | `names` must have as many values as `metrics`, 2, but has 1
            () as O = MetricsSink(A) { param metrics: 1l; descriptions: "a", "b"; } | `descriptions` must have as many values
            () as O = MetricsSink(A) { param metrics: 1l; initialValues: 1l, 2l; } | `initialValues` must have as many values
            () as O = JavaOp(A) { param className: "C"; } | `JavaOp` is not supported: it hosts classes
            () as O = spl.compat::V1TCPSink(A) { param role: server; } | use `TCPSink` at both ends
            stream<A> O = spl.compat.sample::Demux(A) {} | write it as a `Custom`
            """)
    void refuses(String invocation, String message) {
        assertThat(Spl.graph(STREAMS + invocation).check())
                .contains("Main.spl:6:", message)
                .containsOnlyOnce("error:");
    }
}
