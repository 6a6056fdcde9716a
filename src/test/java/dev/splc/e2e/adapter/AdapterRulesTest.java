package dev.splc.e2e.adapter;

import static org.assertj.core.api.Assertions.assertThat;

import dev.splc.e2e.harness.Spl;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class AdapterRulesTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
                    FileSource()    | initDelay: 1.0                             | needs the parameter file
                    FileSource(In)  | format: csv                                | must be one rstring attribute
                    FileSource()    | file: "f"; format: line                    | needs exactly one attribute, of type rstring
                    FileSource()    | file: "f"; format: csv, txt                | give one format
                    FileSource()    | file: "f"; format: txt; separator: ";"     | separator does not apply to format txt
                    FileSource()    | file: "f"; separator: ";;"                 | must be one byte
                    FileSource()    | file: "f"; encoding: "klingon"             | "klingon" is unknown
                    FileSource()    | file: "f"; columns: [1], [2]               | lists 2 columns, but 1 attributes
                    FileSource()    | file: "f"; columns: [0]                    | numbered from 1
                    FileSource()    | file: "f"; hotFile: true; deleteFile: true | exclude one another
                    Parse(In)       | format: csv                                | needs the parameter parseInput
                    DirectoryScan() | directory: "d"                             | attribute n needs an assignment
                    TCPSource()     | role: client; port: 1u                     | needs the parameters address and port, or name
                    TCPSource()     | role: server; reconnectionBound: 1u        | only with reconnectionPolicy: BoundedRetry
                    TCPSource()     | role: server; password: "x"                | needs sslProtocol
                    TCPSource()     | role: server; sslProtocol: "TLS9"          | sslProtocol must be none or one of
                    TCPSource()     | role: server; sslConfigName: "c"           | application configuration
                    UDPSource()     | format: csv                                | needs the parameter port or name
                    """)
    void refusesASource(String head, String parameters, String message) {
        assertRefused("stream<int32 n> Out = " + head, parameters, message);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
                    FileSink | file: "f"; closeMode: count                 | needs the parameter tuplesPerFile
                    FileSink | file: "f"; timePerFile: 1.0                 | only with closeMode: time
                    FileSink | file: "f"; format: txt; writeStateHandlerCallbacks: true | only to the csv
                    FileSink | file: "f"; suppress: n                      | no attribute is left
                    FileSink | file: "f"; format: bin; quoteStrings: false | does not apply to format bin
                    TCPSink  | role: server; closeMode: dynamic            | needs a client
                    TCPSink  | role: server; port: (uint32)n               | only with closeMode: dynamic
                    UDPSink  | name: "a"; port: 1u                         | cannot be given beside name
                    """)
    void refusesASink(String operator, String parameters, String message) {
        assertRefused("() as Out = " + operator + "(In)", parameters, message);
    }

    private static void assertRefused(String head, String parameters, String message) {
        assertThat(Spl.graph("stream<int32 n> In = Beacon() {}\n" + head + " { param " + parameters + "; }")
                        .check())
                .contains("Main.spl:2:", message)
                .containsOnlyOnce("error:");
    }
}
