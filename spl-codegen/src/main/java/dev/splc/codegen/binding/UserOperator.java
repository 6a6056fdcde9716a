package dev.splc.codegen.binding;

import dev.splc.codegen.diagnostic.ToolkitCode;
import dev.splc.codegen.spi.OperatorBuilder;
import dev.splc.codegen.spi.PrimitiveOperator;
import dev.splc.codegen.spi.SplGenerator;
import dev.splc.frontend.check.Rejected;
import dev.splc.frontend.diagnostic.Diagnostic;
import dev.splc.frontend.model.OperatorModel;
import dev.splc.frontend.model.ParameterModel;
import dev.splc.frontend.model.TypeRule;
import dev.splc.frontend.source.Span;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** An operator of a user's toolkit, guarded so that a failure of its generator or rules is not taken for splc's. */
public final class UserOperator implements PrimitiveOperator {
    /** Ends a compilation in which a user's generator has thrown. */
    public static final class Failure extends RuntimeException {
        private static final long serialVersionUID = 1;

        private final transient Diagnostic diagnostic;

        private Failure(Diagnostic diagnostic, Throwable cause) {
            super(diagnostic.message(), cause);
            this.diagnostic = diagnostic;
        }

        public Diagnostic diagnostic() {
            return diagnostic;
        }
    }

    private final PrimitiveOperator operator;
    private final OperatorModel model;
    private final Span declaration;

    UserOperator(PrimitiveOperator operator, OperatorModel given, Span declaration) {
        this.operator = operator;
        this.declaration = declaration;
        this.model = new OperatorModel(
                given.namespace(),
                given.name(),
                given.doc(),
                given.inputs(),
                given.outputs(),
                given.parameters().stream().map(this::guarded).toList(),
                given.outputFunctions(),
                given.metrics(),
                given.traits(),
                (instance, problems) -> guarded(instance.span(), () -> {
                    given.rules().check(instance, problems);
                    return true;
                }),
                guarded(given.guest()));
    }

    private OperatorModel.@Nullable GuestAnalysis guarded(OperatorModel.@Nullable GuestAnalysis analysis) {
        return analysis == null
                ? null
                : (instance, context) -> guarded(instance.span(), () -> analysis.analyze(instance, context));
    }

    private ParameterModel guarded(ParameterModel parameter) {
        if (!(parameter.type() instanceof TypeRule.Matching rule)) {
            return parameter;
        }
        return new ParameterModel(
                parameter.name(),
                parameter.doc(),
                parameter.kind(),
                new TypeRule.Matching(
                        rule.description(),
                        type -> guarded(declaration, () -> rule.test().test(type))),
                parameter.words(),
                parameter.port(),
                parameter.isRequired(),
                parameter.many());
    }

    private <T> T guarded(Span place, Supplier<T> work) {
        try {
            return work.get();
        } catch (Rejected reported) {
            throw reported;
        } catch (RuntimeException | LinkageError | AssertionError | StackOverflowError e) {
            throw new Failure(blame(place, "threw " + describe(e, operator.getClass())), e);
        }
    }

    /** The exception, and the line of the user's class that it passed through. */
    static String describe(Throwable failure, Class<?> type) {
        return failure
                + Stream.of(failure.getStackTrace())
                        .filter(frame -> frame.getClassName().startsWith(type.getName()))
                        .findFirst()
                        .map(frame -> " (at " + frame.getFileName() + ":" + frame.getLineNumber() + ")")
                        .orElse("");
    }

    /** Whether the user wrote the generator, as opposed to a reflective operator for which splc has one. */
    public boolean hasOwnGenerator() {
        return operator.getClass().isAnnotationPresent(SplGenerator.class);
    }

    public Diagnostic blame(Span place, String what) {
        Diagnostic error =
                Diagnostic.of(ToolkitCode.GENERATOR_FAILED, place, "the generator of `" + model.name() + "` " + what);
        return place.equals(declaration) ? error : error.withNote(declaration, "the generator");
    }

    public String qualifiedName() {
        return model.namespace() + "::" + model.name();
    }

    @Override
    public OperatorModel model() {
        return model;
    }

    @Override
    public void generate(OperatorBuilder builder) {
        guarded(builder.instance().span(), () -> {
            operator.generate(builder);
            return true;
        });
    }
}
