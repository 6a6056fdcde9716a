package dev.splc.uel;

import dev.splc.codegen.spi.GuestLanguage;
import dev.splc.codegen.spi.GuestLaunch;
import dev.splc.codegen.spi.PrimitiveOperator;
import dev.splc.codegen.spi.Toolkit;
import dev.splc.uel.check.UelChecker;
import java.util.List;
import java.util.stream.Collectors;

/** Registers the operators of {@code spl.uel}, and the language. */
public final class UelToolkit implements Toolkit, GuestLanguage.Evaluable {
    static final String NAMESPACE = "spl.uel";

    @Override
    public List<PrimitiveOperator> operators() {
        return List.of(new TriggerOperator(), new EvaluateOperator());
    }

    @Override
    public List<GuestLanguage> languages() {
        return List.of(this);
    }

    @Override
    public String name() {
        return "UEL";
    }

    @Override
    public String extension() {
        return UelChecker.EXTENSION;
    }

    @Override
    public String evalFlag() {
        return "--uel";
    }

    @Override
    public String evalComposite(List<String> expressions) {
        String texts = expressions.stream().map(GuestLaunch::quote).collect(Collectors.joining(", "));
        return "composite Main { graph () as Eval = " + NAMESPACE + "::Evaluate() { param "
                + EvaluateOperator.EXPRESSIONS + ": " + texts + "; } }";
    }
}
