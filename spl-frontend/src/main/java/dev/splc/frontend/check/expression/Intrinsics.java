package dev.splc.frontend.check.expression;

import dev.splc.frontend.Workspace;
import dev.splc.frontend.ast.BinaryOperator;
import dev.splc.frontend.ast.Expression;
import dev.splc.frontend.check.CheckCode;
import dev.splc.frontend.check.Rejected;
import dev.splc.frontend.check.Wording;
import dev.splc.frontend.check.scope.Origin;
import dev.splc.frontend.check.scope.Symbol;
import dev.splc.frontend.graph.Program.SubmissionParameter;
import dev.splc.frontend.ir.Expr;
import dev.splc.frontend.ir.Exprs;
import dev.splc.frontend.ir.NativeBinding;
import dev.splc.frontend.source.Span;
import dev.splc.frontend.type.Primitive;
import dev.splc.frontend.type.Type;
import dev.splc.runtime.toolkit.ToolkitFiles;
import java.lang.reflect.Method;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;

/** Expands a call of a function whose meaning depends on the compilation or on where it is written. */
public final class Intrinsics {
    private static final Type.ListType STRINGS = new Type.ListType(Primitive.RSTRING);

    private final ExpressionChecker checker;
    private final Expression.Call call;
    private final Origin origin;
    private final Span span;

    Intrinsics(ExpressionChecker checker, Expression.Call call) {
        this.checker = checker;
        this.call = call;
        this.origin = checker.scope().origin();
        this.span = call.span();
    }

    Expr expand(String name) {
        return switch (name) {
            case "submit" -> new Submissions(checker).submit(arguments(2, 2), span);
            case "getCompileTimeValue" -> Constants.rstring(compileTimeValue(arguments(1, 2)), span);
            case "getCompileTimeListValue" -> strings(compileTimeValue(arguments(1, 1)));
            case "getSubmissionTimeValue" -> submissionValue(false);
            case "getSubmissionTimeListValue" -> submissionValue(true);
            case "getToolkitDirectory" -> namedToolkitDirectory(arguments(1, 1).get(0));
            case "inputPort", "outputPort" -> portIndex(name.equals("inputPort"));
            default -> {
                arguments(0, 0);
                yield withoutArguments(name);
            }
        };
    }

    private Expr withoutArguments(String name) {
        Workspace.Part part = origin.compilation().workspace().partOf(span.file());
        String path = pathIn(part);
        int slash = path.lastIndexOf('/');
        return switch (name) {
            case "byChannel", "byReplica" -> placementLabel(name);
            case "currentPunct" -> currentPunctuation();
            case "getApplicationDir" -> new Expr.ApplicationDirectory(span);
            case "getThisToolkitDir" -> directoryOf(part);
            case "getThisFilePath" -> below(part, path);
            case "getThisFileDir" -> below(part, path.substring(0, slash));
            case "getThisFileName" -> Constants.rstring(path.substring(slash + 1), span);
            case "getThisLine" -> new Expr.Constant(Primitive.INT32, span.line(), span);
            case "getMainCompositeName" ->
                Constants.rstring(origin.compilation().mainComposite(), span);
            default -> instanceName();
        };
    }

    private List<Expression> arguments(int least, int most) {
        int given = call.arguments().size();
        if (given < least || given > most) {
            throw origin.reporter()
                    .reject(
                            CheckCode.NO_MATCHING_FUNCTION,
                            span,
                            "`" + call.callee() + "` takes " + (least == most ? "" : least + " or ")
                                    + Wording.count(most, "argument") + ", not " + given);
        }
        return call.arguments();
    }

    /** The path of this file from the folder of its toolkit or application, starting with a slash. */
    private String pathIn(Workspace.Part part) {
        String root = part.root();
        String name = span.file().name();
        String path = (name.startsWith(root) ? name.substring(root.length()) : name).replace('\\', '/');
        return path.startsWith("/") ? path : "/" + path;
    }

    private Expr below(Workspace.Part part, String path) {
        return new Expr.Binary(
                Primitive.RSTRING, BinaryOperator.ADD, directoryOf(part), Constants.rstring(path, span), span);
    }

    private Expr namedToolkitDirectory(Expression argument) {
        String name = checker.constantString(argument, "the name of a toolkit");
        Workspace workspace = origin.compilation().workspace();
        return directoryOf(workspace.parts().stream()
                .filter(part -> part.name().equals(name))
                .findFirst()
                .orElseThrow(() -> origin.reporter()
                        .reject(
                                CheckCode.UNKNOWN_NAME,
                                argument.span(),
                                "unknown toolkit `" + name + "`",
                                workspace.whereLooked())));
    }

    private Expr directoryOf(Workspace.Part part) {
        if (part.equals(origin.compilation().workspace().application())) {
            return new Expr.ApplicationDirectory(span);
        }
        origin.compilation().toolkitDirectories().add(part.name());
        Method unpack = Stream.of(ToolkitFiles.class.getMethods())
                .filter(method -> method.getName().equals("directory"))
                .findFirst()
                .orElseThrow();
        return new Expr.NativeCall(
                Primitive.RSTRING,
                new NativeBinding("getToolkitDirectory", unpack, List.of(), List.of(false), false),
                List.of(Constants.rstring(part.name(), span)),
                span);
    }

    private Expr instanceName() {
        String instance = origin.instance();
        if (instance == null) {
            throw onlyIn("an instance of a composite");
        }
        return Constants.rstring(instance.isEmpty() ? Objects.requireNonNull(origin.composite()) : instance, span);
    }

    /** The partitioner gives the text its meaning. */
    private Expr placementLabel(String name) {
        if (!checker.site().description().equals("a config clause")) {
            throw onlyIn("`placement`");
        }
        return Constants.rstring(name + "()", span);
    }

    private Expr currentPunctuation() {
        if (checker.site().role() != Site.Role.ON_PUNCT) {
            throw onlyIn("`onPunct` logic");
        }
        return new Expr.CurrentPunctuation(Types.PUNCTUATION, span);
    }

    private Expr portIndex(boolean input) {
        Expression port = arguments(1, 1).get(0);
        Symbol symbol =
                port instanceof Expression.Reference reference ? checker.scope().find(reference.name()) : null;
        if (input && symbol instanceof Symbol.InputName name) {
            return new Expr.Constant(Primitive.INT32, name.port().index(), span);
        } else if (!input && symbol instanceof Symbol.OutputName name) {
            return new Expr.Constant(Primitive.INT32, name.index(), span);
        }
        throw origin.reporter()
                .reject(
                        CheckCode.WRONG_KIND_OF_NAME,
                        port.span(),
                        "expected the name of one of this operator's " + (input ? "input" : "output") + " ports");
    }

    private String compileTimeValue(List<Expression> arguments) {
        String name = checker.constantString(arguments.get(0), "the name of a compile-time value");
        String fallback = arguments.size() > 1 ? checker.constantString(arguments.get(1), "the default") : null;
        String value = origin.compilation().options().compileTimeValues().get(name);
        if (value != null || fallback != null) {
            return Objects.requireNonNullElse(value, fallback);
        }
        throw origin.tentative()
                ? new Rejected()
                : origin.reporter()
                        .reject(
                                CheckCode.MISSING_COMPILE_TIME_VALUE,
                                span,
                                "the compile-time value `" + name + "` is not given",
                                "add `" + name + "=VALUE` to the command");
    }

    private Expr strings(String commaSeparated) {
        return commaSeparated.isEmpty()
                ? new Expr.Default(STRINGS, span)
                : new Expr.CollectionLiteral(
                        STRINGS,
                        Stream.of(commaSeparated.split(",", -1))
                                .map(each -> Constants.rstring(each, span))
                                .toList(),
                        span);
    }

    private Expr submissionValue(boolean isList) {
        List<Expression> arguments = arguments(1, 2);
        String composite = origin.composite();
        if (composite == null) {
            throw onlyIn("a composite");
        }
        String name = checker.constantString(arguments.get(0), "the name of a submission-time value");
        Type type = isList ? STRINGS : Primitive.RSTRING;
        List<String> defaults = null;
        if (arguments.size() > 1) {
            Expr fallback =
                    checker.requireConstant(checker.valueOf(arguments.get(1), type, "the default"), "the default");
            defaults = (isList ? Exprs.operands(fallback) : List.of(fallback))
                    .stream()
                            .map(each -> Constants.toText((Expr.Constant) each))
                            .toList();
        }
        SubmissionParameter parameter = new SubmissionParameter(composite, name, isList, defaults);
        if (!origin.compilation().request(parameter)) {
            throw origin.reporter()
                    .reject(
                            CheckCode.SUBMISSION_VALUE_CLASH,
                            span,
                            "the submission-time value `" + name
                                    + "` is asked for elsewhere with another default or type");
        }
        return new Expr.SubmissionValue(type, parameter.qualifiedName(), span);
    }

    private Rejected onlyIn(String place) {
        return origin.reporter()
                .reject(CheckCode.NOT_AVAILABLE_HERE, span, "`" + call.callee() + "` can only be used in " + place);
    }
}
