package dev.splc.eventscript;

import dev.splc.codegen.spi.GuestLanguage;
import dev.splc.codegen.spi.PrimitiveOperator;
import dev.splc.codegen.spi.Toolkit;
import dev.splc.eventscript.operator.GraphOperator;
import dev.splc.eventscript.operator.Language;
import dev.splc.eventscript.operator.StandaloneOperator;
import java.util.List;

/** Registers the language and its operators. */
public final class EventScriptToolkit implements Toolkit {
    @Override
    public List<PrimitiveOperator> operators() {
        return List.of(new GraphOperator(), new StandaloneOperator());
    }

    @Override
    public List<GuestLanguage> languages() {
        return List.of(new Language());
    }
}
