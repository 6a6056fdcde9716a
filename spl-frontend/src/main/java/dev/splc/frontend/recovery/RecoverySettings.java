package dev.splc.frontend.recovery;

import dev.splc.frontend.graph.OperatorInstance;
import dev.splc.frontend.graph.Setting;
import dev.splc.frontend.ir.Expr;
import dev.splc.runtime.PublicApi;
import java.util.Optional;

/** What one operator's config and annotations say about recovery. */
@PublicApi
public final class RecoverySettings {
    static final String CHECKPOINT = "checkpoint";
    static final String RESTARTABLE = "restartable";

    private RecoverySettings() {}

    /** Whether the operator is to say when checkpoints are taken. */
    public static boolean isOperatorDriven(OperatorInstance operator) {
        return drivesByConfig(operator) || isMarked(operator, RegionMark.Kind.OPERATOR_DRIVEN);
    }

    public static boolean isCheckpointed(OperatorInstance operator) {
        return operator.settings().containsKey(CHECKPOINT);
    }

    /** The seconds of {@code config checkpoint: periodic}. */
    public static Optional<Expr> checkpointPeriod(OperatorInstance operator) {
        return term(operator, CHECKPOINT)
                .flatMap(term -> term.arguments().stream().findFirst());
    }

    static boolean drivesByConfig(OperatorInstance operator) {
        return isCheckpointed(operator) && checkpointPeriod(operator).isEmpty();
    }

    static boolean isMarked(OperatorInstance operator, RegionMark.Kind kind) {
        return RegionMark.of(operator).filter(mark -> mark.kind() == kind).isPresent();
    }

    static Optional<Boolean> restartable(OperatorInstance operator) {
        return term(operator, RESTARTABLE)
                .map(term -> (Boolean) ((Expr.Constant) term.arguments().get(0)).value());
    }

    private static Optional<Setting.Term> term(OperatorInstance operator, String option) {
        return Optional.ofNullable(operator.settings().get(option))
                .map(setting -> setting.terms().get(0));
    }
}
