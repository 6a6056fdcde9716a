package dev.splc.jdbc.run;

import dev.splc.jdbc.connect.ConnectionSettings;
import dev.splc.jdbc.connect.Link;
import dev.splc.jdbc.connect.PostgresDriver;
import dev.splc.jdbc.connect.SqliteDriver;
import dev.splc.runtime.binary.BinaryReader;
import dev.splc.runtime.binary.BinaryWriter;
import dev.splc.runtime.clock.Clock;
import dev.splc.runtime.clock.RealClock;
import dev.splc.runtime.pe.Channel;
import dev.splc.runtime.pe.ElementState;
import dev.splc.runtime.pe.Host;
import dev.splc.runtime.pe.Operator;
import dev.splc.runtime.pe.OperatorContext;
import dev.splc.runtime.pe.ProcessingElement;
import dev.splc.runtime.pe.RecoveryHost;
import dev.splc.runtime.value.IntType;
import dev.splc.runtime.value.RString;
import dev.splc.runtime.value.ValueType;
import java.lang.reflect.Proxy;
import java.nio.file.Path;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** One life of a runner that inserts numbers, on a host whose checkpoints the test takes and completes by hand. */
final class Life implements Mapping<Integer, Integer>, AutoCloseable {
    final List<Integer> refused = new ArrayList<>();
    final List<String> warnings = new ArrayList<>();

    private final Runner<Integer, Integer> runner;
    private final String table;
    private long checkpoint;

    Life(String url, String table, boolean hasErrorPort) {
        this.table = table;
        ConnectionSettings connection = new ConnectionSettings(Path.of("."));
        connection.jdbcUrl(RString.of(url));
        RunSettings settings = new RunSettings();
        settings.statement(RString.of(statement(0)));
        settings.batchSize(2);
        settings.hasErrorPort = hasErrorPort;
        OperatorContext context = context();
        runner = new Runner<>(
                context,
                new Link(context, connection, List.of(new SqliteDriver(), new PostgresDriver())),
                settings,
                this);
    }

    void insert(int... numbers) {
        Arrays.stream(numbers).forEach(runner::onTuple);
    }

    byte[] save(long number) {
        checkpoint = number;
        BinaryWriter out = new BinaryWriter();
        runner.save(out);
        return out.toBytes();
    }

    void complete(long number) {
        checkpoint = number;
        runner.onCheckpointComplete();
    }

    void restore(long number, byte[] state) {
        runner.restore(new BinaryReader(state));
        complete(number);
    }

    @Override
    public void close() {
        runner.close();
    }

    private OperatorContext context() {
        Clock clock = new RealClock(() -> {});
        Object host = Proxy.newProxyInstance(
                getClass().getClassLoader(),
                new Class<?>[] {Host.class, RecoveryHost.class},
                (proxy, method, arguments) -> switch (method.getName()) {
                    case "clock" -> clock;
                    case "applicationDirectory" -> Path.of(".");
                    case "sequenceId" -> checkpoint;
                    case "isStored" -> true;
                    case "isDiscarded" -> false;
                    case "warn" -> warnings.add((String) arguments[1]);
                    default -> null;
                });
        ProcessingElement element = new ProcessingElement((Host) host, Channel.outside(new int[0])) {
            {
                add(new Operator(this, 0, "Insert", "Main.spl:1") {});
            }
        };
        ElementState.recoverThrough(element, (RecoveryHost) host);
        return element.contexts().get(0);
    }

    @Override
    public ValueType<Integer> inputType() {
        return IntType.INT32;
    }

    @Override
    public String statement(Integer tuple) {
        return "INSERT INTO " + table + " VALUES (?)";
    }

    @Override
    public int parameterCount() {
        return 1;
    }

    @Override
    public void bind(Parameters parameters, Integer tuple) throws SQLException {
        parameters.int32(tuple);
    }

    @Override
    public List<String> outputNames() {
        return List.of();
    }

    @Override
    public Integer newOutput(Integer tuple, boolean hasRow) {
        return tuple;
    }

    @Override
    public void read(Column column, Integer output, int attribute) {}

    @Override
    public void submit(Integer output) {}

    @Override
    public void submitWindowMarker() {}

    @Override
    public void submitFailure(Integer tuple, int code, RString state, RString message) {
        refused.add(tuple);
    }
}
