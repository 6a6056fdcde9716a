package dev.splc.codegen.recovery;

import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.TypeName;
import dev.splc.codegen.spi.Bindings;
import dev.splc.codegen.spi.OperatorBuilder;
import dev.splc.codegen.syntax.StringLiterals;
import dev.splc.frontend.graph.OperatorInstance;
import dev.splc.frontend.ir.Expr;
import dev.splc.frontend.ir.Stmt;
import dev.splc.frontend.model.OperatorModel;
import dev.splc.frontend.recovery.RecoveryPlan;
import dev.splc.frontend.recovery.RecoverySettings;
import dev.splc.frontend.recovery.RegionMark;
import dev.splc.runtime.pe.Application;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import javax.lang.model.element.Modifier;

/** What recovery adds to the generated classes of one program. */
public final class RecoveryCode {
    private final RecoveryPlan plan;
    private final boolean isDeclared;
    private final boolean isResumable;
    private final Identity identity;
    private final List<String> cannotReplay = new ArrayList<>();
    private final List<String> cannotPause = new ArrayList<>();

    public RecoveryCode(List<OperatorInstance> operators, boolean isAlwaysResumable) {
        plan = new RecoveryPlan(operators);
        isDeclared = plan.isDeclared();
        isResumable = isDeclared || isAlwaysResumable;
        identity = new Identity(operators);
    }

    /** The operator as it is to be generated. Call it once for each, and before {@link #mainMethods}. */
    public OperatorInstance prepare(OperatorInstance operator) {
        if (RecoveryPlan.cannotReplay(operator)) {
            cannotReplay.add(operator.name());
        }
        Stmt onProcess = operator.onProcess();
        boolean hasPoints = onProcess != null && ResumableProcess.hasPoints(onProcess);
        if (onProcess != null && hasPoints && isResumable) {
            ResumableProcess resumable = new ResumableProcess(onProcess);
            List<Stmt.Declare> state = new ArrayList<>(operator.state());
            state.addAll(resumable.state());
            OperatorInstance rewritten = operator.withLogic(state, resumable.body());
            identity.add(rewritten, resumable.points());
            return rewritten;
        }
        if (hasPoints) {
            cannotPause.add(operator.name());
        }
        identity.add(operator, 0);
        return operator;
    }

    /** The statements of the operator's constructor that declare its role. */
    public CodeBlock declareRole(OperatorInstance operator) {
        CodeBlock.Builder code = CodeBlock.builder();
        if (plan.isInRegion(operator)) {
            code.addStatement(
                    "context.recovery().role().joinRegion($L, $L, $L$L)",
                    plan.regionOf(operator),
                    plan.isStart(operator),
                    plan.isEnd(operator),
                    operator.inputs().stream()
                            .filter(plan::isFedFromInside)
                            .map(port -> ", " + port.index())
                            .collect(Collectors.joining()));
        } else if (plan.isRestartable(operator)) {
            code.addStatement(
                    "context.recovery().role().makeRestartable($L)", RecoverySettings.isCheckpointed(operator));
        }
        if (RecoverySettings.isOperatorDriven(operator)
                && operator.model().traits().contains(OperatorModel.Trait.TRIGGERS_CHECKPOINTS)) {
            code.addStatement("context.recovery().role().makeTrigger()");
        }
        return code.build();
    }

    /** Has the operator tell its periods and limits when it opens, since they may be submission-time values. */
    public void declareTimings(OperatorBuilder builder) {
        OperatorInstance operator = builder.instance();
        Consumer<Expr> period = seconds -> builder.onOpen(CodeBlock.of(
                "$Lcontext.recovery().role().checkpointEvery($L);\n",
                builder.locate(seconds.span()),
                builder.read(seconds, Bindings.NONE)));
        RecoverySettings.checkpointPeriod(operator).ifPresent(period);
        if (plan.isStart(operator)) {
            RegionMark mark = RegionMark.of(operator).orElseThrow();
            mark.period().ifPresent(period);
            builder.onOpen(CodeBlock.of(
                    "$Lcontext.recovery().role().limitRegion($L, $L, $L);\n",
                    builder.locate(mark.span()),
                    builder.read(mark.drainTimeout(), Bindings.NONE),
                    builder.read(mark.resetTimeout(), Bindings.NONE),
                    builder.read(mark.resetAttempts(), Bindings.NONE)));
        }
    }

    /** The methods of the application's main class that a host asks. */
    public List<MethodSpec> mainMethods() {
        MethodSpec facts = override("recoveryFacts", TypeName.get(Application.RecoveryFacts.class))
                .addCode(
                        "return new $T($L, $L, $L);\n",
                        Application.RecoveryFacts.class,
                        StringLiterals.of(identity.text()).operand(),
                        StringLiterals.of(String.join(", ", cannotReplay)).operand(),
                        StringLiterals.of(String.join(", ", cannotPause)).operand())
                .build();
        MethodSpec declared = override("declaresRecovery", TypeName.BOOLEAN)
                .addStatement("return true")
                .build();
        return isDeclared ? List.of(declared, facts) : List.of(facts);
    }

    private static MethodSpec.Builder override(String name, TypeName result) {
        return MethodSpec.methodBuilder(name)
                .addAnnotation(Override.class)
                .addModifiers(Modifier.PUBLIC)
                .returns(result);
    }
}
