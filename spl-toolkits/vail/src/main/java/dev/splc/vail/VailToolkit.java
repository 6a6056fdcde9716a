package dev.splc.vail;

import dev.splc.codegen.spi.GuestLanguage;
import dev.splc.codegen.spi.PrimitiveOperator;
import dev.splc.codegen.spi.Toolkit;
import dev.splc.vail.operator.Language;
import dev.splc.vail.operator.RulesOperator;
import dev.splc.vail.operator.StandaloneOperator;
import java.util.List;

/** Registers the language and its operators. */
public final class VailToolkit implements Toolkit {
    @Override
    public List<PrimitiveOperator> operators() {
        return List.of(new RulesOperator(), new StandaloneOperator());
    }

    @Override
    public List<GuestLanguage> languages() {
        return List.of(new Language());
    }
}
