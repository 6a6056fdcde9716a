package dev.splc.jdbc;

import static dev.splc.frontend.model.ParameterModel.attribute;
import static dev.splc.frontend.model.ParameterModel.constant;
import static dev.splc.frontend.model.ParameterModel.startup;
import static dev.splc.frontend.model.ParameterModel.word;

import com.palantir.javapoet.CodeBlock;
import dev.splc.codegen.spi.Bindings;
import dev.splc.codegen.spi.OperatorBuilder;
import dev.splc.codegen.spi.PrimitiveOperator;
import dev.splc.frontend.graph.OperatorInstance;
import dev.splc.frontend.ir.Expr;
import dev.splc.frontend.model.InputModel;
import dev.splc.frontend.model.OperatorModel;
import dev.splc.frontend.model.OutputModel;
import dev.splc.frontend.model.ParameterModel;
import dev.splc.frontend.model.TypeRule;
import dev.splc.frontend.type.Primitive;
import dev.splc.jdbc.connect.ConnectionSettings;
import dev.splc.jdbc.connect.Link;
import dev.splc.jdbc.connect.PostgresDriver;
import dev.splc.jdbc.connect.SqliteDriver;
import dev.splc.jdbc.run.RunSettings;
import dev.splc.jdbc.run.Runner;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** Runs an SQL statement for each tuple. */
final class JdbcRun implements PrimitiveOperator {
    private static final TypeRule RSTRING = TypeRule.of(Primitive.RSTRING);
    private static final TypeRule BOOLEAN = TypeRule.of(Primitive.BOOLEAN);
    private static final TypeRule INT32 = TypeRule.of(Primitive.INT32);

    /** Each has a method of its name in {@link ConnectionSettings}; a later one overrides an earlier. */
    private static final List<ParameterModel> CONNECTION = List.of(
            startup(
                    "jdbcUrl",
                    RSTRING,
                    "The database, such as \"jdbc:sqlite:out.db\" or \"jdbc:postgresql://host/name\"."),
            startup("jdbcUser", RSTRING, "The user's name."),
            startup("jdbcPassword", RSTRING, "The user's password."),
            startup(
                    "jdbcProperties",
                    RSTRING,
                    "A properties file with jdbcUrl, user, password and the driver's own settings."),
            startup("credentials", RSTRING, "A JSON object with jdbcurl, username and password."),
            startup(
                    "jdbcDriverLib",
                    RSTRING,
                    "The driver's jars or their folders, joined by commas. SQLite and PostgreSQL need none."),
            startup("jdbcClassName", RSTRING, "The driver's class; by default the one that takes the URL."),
            startup(
                    "isolationLevel",
                    RSTRING,
                    "READ_UNCOMMITTED, READ_COMMITTED, REPEATABLE_READ or SERIALIZABLE; by default the database's."),
            startup("reconnectionPolicy", RSTRING, "BoundedRetry (the default), NoRetry or InfiniteRetry."),
            startup("reconnectionBound", INT32, "The attempts in a row that BoundedRetry makes; 5 by default."),
            startup(
                    "reconnectionInterval",
                    TypeRule.of(Primitive.FLOAT64),
                    "The seconds between attempts; 10 by default."),
            startup("checkConnection", BOOLEAN, "Test a connection that was idle for 5 seconds before using it."));

    /** Each has a method of its name in {@link RunSettings}. */
    private static final List<ParameterModel> RUNNING = List.of(
            startup("statement", RSTRING, "The SQL, with a ? for each value to bind."),
            startup("batchSize", INT32, "The statements to send together; 1 by default."),
            startup("batchOnPunct", BOOLEAN, "Send the batch at each window marker, and pass the marker on."),
            startup("transactionSize", INT32, "The statements, or batches, in each transaction; 1 by default."),
            startup("commitInterval", INT32, "The milliseconds after which waiting statements are committed."),
            startup("commitOnPunct", BOOLEAN, "Commit at each window marker, and pass the marker on."),
            startup(
                    "sqlFailureAction",
                    RSTRING,
                    "When a statement is refused: log (the default), rollback or terminate."),
            startup(
                    "idleSessionTimeOut",
                    INT32,
                    "The minutes without a tuple after which the connection is closed until the next."));

    private static final OperatorModel MODEL = OperatorModel.builder(
                    JdbcToolkit.NAMESPACE,
                    "JDBCRun",
                    "Runs an SQL statement for each tuple, and submits the rows that it gives.")
            .input(InputModel.of("The tuples."))
            .input(InputModel.of("Not supported: IBM's port for changing the connection.")
                    .control()
                    .optional())
            .output(OutputModel.of(
                            "A tuple for each row and then a window marker, or one tuple if there is no row.",
                            OutputModel.Punctuation.GENERATING,
                            OutputModel.Assignments.NONE)
                    .optional())
            .output(OutputModel.of(
                            "A tuple for each statement that is refused.",
                            OutputModel.Punctuation.FREE,
                            OutputModel.Assignments.NONE)
                    .optional())
            .parameters(CONNECTION)
            .parameters(RUNNING)
            .parameter(
                    constant("statementParamAttrs", RSTRING, "The names of the attributes to bind, joined by commas."))
            .parameter(attribute(
                    "statementAttr",
                    TypeRule.of(Primitive.RSTRING, Primitive.USTRING),
                    "The attribute with the whole SQL, in place of statement."))
            .parameter(constant(
                    "hasResultSetAttr",
                    RSTRING,
                    "The name of a boolean output attribute that tells whether there was a row."))
            .parameter(constant(
                    "sqlStatusAttr",
                    RSTRING,
                    "The names of output attributes of type JdbcSqlStatus_T, joined by commas."))
            .parameter(word(
                    "commitPolicy",
                    List.of("OnCheckpoint", "OnTransactionAndCheckpoint"),
                    "Under checkpoints: commit only with them (the default), or also as without them."))
            .parameters(JdbcRules.refusedParameters())
            .metric(Runner.FAILURES, "The number of statements that were refused.")
            .metric(Runner.COMMITS, "The number of commits, without those of statements that commit by themselves.")
            .metric(Runner.BATCHES, "The number of batches that were sent.")
            .rules(JdbcRules::check)
            .build();

    @Override
    public OperatorModel model() {
        return MODEL;
    }

    @Override
    public void generate(OperatorBuilder operator) {
        OperatorInstance instance = operator.instance();
        MappingCode mapping = new MappingCode(operator);
        String runner = operator.field(mapping.applied(Runner.class), "runner");
        String connection = operator.name("connectionSettings");
        String running = operator.name("runSettings");
        CodeBlock.Builder open = CodeBlock.builder()
                .addStatement(
                        "$1T $2N = new $1T($3L.applicationDirectory())",
                        ConnectionSettings.class,
                        connection,
                        operator.context())
                .add(configure(operator, connection, CONNECTION))
                .addStatement("$1T $2N = new $1T()", RunSettings.class, running)
                .add(configure(operator, running, RUNNING))
                .addStatement(
                        "$N.hasErrorPort = $L", running, instance.outputs().size() > 1)
                .addStatement(
                        "$N.commitsBetweenCheckpoints = $L",
                        running,
                        instance.words("commitPolicy").contains("OnTransactionAndCheckpoint"));
        if (instance.has("jdbcDriverLib") || instance.has("jdbcClassName")) {
            operator.carryLibraries();
        }
        if (instance.has("commitInterval")) {
            open.addStatement(
                    "$N.commitTimer = $N", running, operator.timer("commit", CodeBlock.of("$N.flush();\n", runner)));
        }
        if (instance.has("idleSessionTimeOut")) {
            open.addStatement(
                    "$N.idleTimer = $N", running, operator.timer("idle", CodeBlock.of("$N.onIdle();\n", runner)));
        }
        CodeBlock link = CodeBlock.of(
                "new $T($L, $N, $T.of($L))", Link.class, operator.context(), connection, List.class, drivers(instance));
        CodeBlock here = operator.locate(instance.span());
        operator.onOpen(open.add(here)
                .addStatement(
                        "$N = new $T<>($L, $L, $N, new $N())",
                        runner,
                        Runner.class,
                        operator.context(),
                        link,
                        running,
                        mapping.addClass())
                .build());
        operator.onTuple(0, CodeBlock.of("$L$N.onTuple($L.shallowCopy());\n", here, runner, operator.tuple()));
        operator.onWindowMarker(0, CodeBlock.of("$L$N.onWindowMarker();\n", here, runner));
        operator.onFinalMarker(0, CodeBlock.of("$L$N.flush();\n", here, runner));
        operator.onSnapshot(CodeBlock.of("$N.save(out);\n", runner), CodeBlock.of("$N.restore(in);\n", runner));
        operator.onCheckpointComplete(CodeBlock.of("$L$N.onCheckpointComplete();\n", here, runner));
        operator.onClose(CodeBlock.of("if ($1N != null) {\n$>$1N.close();\n$<}\n", runner));
    }

    private static CodeBlock configure(OperatorBuilder operator, String target, List<ParameterModel> parameters) {
        CodeBlock.Builder code = CodeBlock.builder();
        for (ParameterModel parameter : parameters) {
            operator.instance().value(parameter.name()).ifPresent(value -> code.add(operator.locate(value.span()))
                    .addStatement("$N.$N($L)", target, parameter.name(), operator.keep(value, Bindings.NONE)));
        }
        return code.build();
    }

    /** The bundled drivers that the URL may turn out to need; the jar carries only those. */
    private static CodeBlock drivers(OperatorInstance instance) {
        Optional<String> start = instance.has("jdbcProperties") || instance.has("credentials")
                ? Optional.empty()
                : instance.value("jdbcUrl").flatMap(JdbcRun::knownStart);
        return Stream.of(
                        Map.entry(SqliteDriver.PREFIX, SqliteDriver.class),
                        Map.entry(PostgresDriver.PREFIX, PostgresDriver.class))
                .filter(driver -> start.map(text -> text.startsWith(driver.getKey())
                                || driver.getKey().startsWith(text))
                        .orElse(true))
                .map(driver -> CodeBlock.of("new $T()", driver.getValue()))
                .collect(CodeBlock.joining(", "));
    }

    private static Optional<String> knownStart(Expr url) {
        return url instanceof Expr.Binary joined
                ? knownStart(joined.left())
                : JdbcRules.text(url).map(String::stripLeading);
    }
}
