package dev.splc.jdbc;

import dev.splc.frontend.graph.OperatorInstance;
import dev.splc.frontend.graph.OutputPort;
import dev.splc.frontend.ir.Expr;
import dev.splc.frontend.model.ParameterModel;
import dev.splc.frontend.model.Problems;
import dev.splc.frontend.model.TypeRule;
import dev.splc.frontend.source.Span;
import dev.splc.frontend.type.Primitive;
import dev.splc.frontend.type.TupleType;
import dev.splc.frontend.type.Type;
import dev.splc.jdbc.connect.Choice;
import dev.splc.jdbc.run.StatementKind;
import dev.splc.runtime.SplException;
import dev.splc.runtime.value.RString;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The checks of a JDBCRun invocation that its model cannot declare. */
final class JdbcRules {
    private static final List<String> TLS = List.of(
            "sslConnection",
            "keyStore",
            "keyStoreType",
            "keyStorePassword",
            "trustStore",
            "trustStoreType",
            "trustStorePassword",
            "pluginName",
            "securityMechanism");
    private static final String APP_CONFIG = "appConfigName";

    /** Markers of a dialect's own, and quoting that {@link StatementKind#code} does not know. */
    private static final Pattern UNCOUNTABLE = Pattern.compile("\\?[?\\d]|(?<!:):\\w|[$@\\[\\\\]");

    private static final Map<String, Type> STATUS =
            Map.of("sqlCode", Primitive.INT32, "sqlState", Primitive.RSTRING, "sqlMessage", Primitive.RSTRING);

    private JdbcRules() {}

    /** They are declared so that their error can say what to do instead. */
    static List<ParameterModel> refusedParameters() {
        return Stream.concat(TLS.stream(), Stream.of(APP_CONFIG))
                .map(name -> ParameterModel.startup(name, TypeRule.ANY, "Not supported."))
                .toList();
    }

    static void check(OperatorInstance instance, Problems problems) {
        checkRefused(instance, problems);
        if (Stream.of("jdbcUrl", "jdbcProperties", "credentials", APP_CONFIG).noneMatch(instance::has)) {
            problems.error(instance.span(), "JDBCRun needs `jdbcUrl`, `jdbcProperties` or `credentials`");
        }
        if (instance.has("statement") == instance.has("statementAttr")) {
            problems.error(instance.spanOf("statementAttr"), "JDBCRun needs either `statement` or `statementAttr`");
        } else {
            checkBinding(instance, problems);
        }
        if (mayBeOn(instance, "commitOnPunct") && mayBeOn(instance, "batchOnPunct")) {
            problems.error(instance.spanOf("batchOnPunct"), "give either `commitOnPunct` or `batchOnPunct`");
        }
        for (Choice choice : Choice.values()) {
            try {
                instance.value(choice.parameter())
                        .flatMap(JdbcRules::text)
                        .map(RString::of)
                        .ifPresent(choice::of);
            } catch (SplException e) {
                problems.error(instance.spanOf(choice.parameter()), String.valueOf(e.getMessage()));
            }
        }
        checkOutputs(instance, problems);
    }

    /** The text of an expression that is a constant rstring. */
    static Optional<String> text(Expr value) {
        return value instanceof Expr.Constant constant && constant.value() instanceof RString text
                ? Optional.of(text.toString())
                : Optional.empty();
    }

    /** The names that a constant parameter lists. */
    static List<String> names(OperatorInstance instance, String parameter) {
        String list = instance.value(parameter).flatMap(JdbcRules::text).orElse("");
        return list.isBlank()
                ? List.of()
                : Stream.of(list.split(",", -1)).map(String::strip).toList();
    }

    /** Older programs declare the type themselves, without the message. */
    static boolean isStatus(Type type) {
        return type instanceof TupleType tuple
                && tuple.attributes().stream().allMatch(part -> part.type().equals(STATUS.get(part.name())));
    }

    /** Whether a name in {@code sqlStatusAttr}, which may start with its stream's, means that attribute of the port. */
    static boolean means(String name, OutputPort port, TupleType.Attribute attribute) {
        return ("." + port.name() + "." + attribute.name()).endsWith("." + name);
    }

    private static boolean mayBeOn(OperatorInstance instance, String parameter) {
        return instance.value(parameter)
                .filter(value -> !(value instanceof Expr.Constant constant
                        && constant.value().equals(false)))
                .isPresent();
    }

    private static void checkRefused(OperatorInstance instance, Problems problems) {
        for (String name : TLS) {
            if (mayBeOn(instance, name)) {
                problems.error(
                        instance.spanOf(name),
                        "`" + name + "` is not supported",
                        "put the driver's own security settings in `jdbcUrl` or `jdbcProperties`");
            }
        }
        if (instance.has(APP_CONFIG)) {
            problems.error(
                    instance.spanOf(APP_CONFIG),
                    "`appConfigName` is not supported: there are no application configurations",
                    "use `jdbcProperties`, or `credentials` with a submission-time value");
        }
        if (instance.inputs().size() > 1) {
            problems.error(
                    instance.inputs().get(1).span(),
                    "the control port of JDBCRun is not supported: the connection cannot change during a run");
        }
    }

    private static void checkBinding(OperatorInstance instance, Problems problems) {
        List<String> names = names(instance, "statementParamAttrs");
        Span place = instance.spanOf("statementParamAttrs");
        TupleType input = instance.inputs().get(0).type();
        if (instance.has("statementAttr") && !names.isEmpty()) {
            problems.error(place, "`statementParamAttrs` needs `statement`; the SQL in `statementAttr` has no markers");
        }
        for (String name : names) {
            if (input.indexOf(name) < 0) {
                problems.error(
                        place,
                        "the input has no attribute `" + name + "`",
                        "it has " + String.join(", ", input.names()));
            }
        }
        instance.value("statement")
                .flatMap(JdbcRules::text)
                .filter(sql -> !sql.contains("\\"))
                .map(StatementKind::code)
                .ifPresent(code -> {
                    long markers = code.chars().filter(each -> each == '?').count();
                    // Without parameters the text is sent as it is, where a ? can be an operator; it follows a name
                    // then.
                    boolean mayBeOperator = names.isEmpty()
                            && !Pattern.compile("[(,=<>]\\s*\\?").matcher(code).find();
                    if (markers != names.size()
                            && !mayBeOperator
                            && !UNCOUNTABLE.matcher(code).find()) {
                        problems.error(
                                instance.spanOf("statement"),
                                "the statement has " + markers + " parameter markers, but `statementParamAttrs` names "
                                        + names.size());
                    }
                });
    }

    private static void checkOutputs(OperatorInstance instance, Problems problems) {
        List<OutputPort> outputs = instance.outputs();
        for (String name : names(instance, "hasResultSetAttr")) {
            if (outputs.isEmpty()
                    || !outputs.get(0).type().attributes().contains(new TupleType.Attribute(name, Primitive.BOOLEAN))) {
                problems.error(
                        instance.spanOf("hasResultSetAttr"),
                        "the first output has no attribute `boolean " + name + "`");
            }
        }
        for (String name : names(instance, "sqlStatusAttr")) {
            if (outputs.stream().noneMatch(port -> port.type().attributes().stream()
                    .anyMatch(each -> means(name, port, each) && isStatus(each.type())))) {
                problems.error(
                        instance.spanOf("sqlStatusAttr"),
                        "no output has an attribute `" + name + "` of type JdbcSqlStatus_T");
            }
        }
    }
}
