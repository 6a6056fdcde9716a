package dev.splc.vail.builtin;

import static org.assertj.core.api.Assertions.assertThat;

import dev.splc.vail.engine.Execution;
import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import org.junit.jupiter.api.Test;

class BuiltInsTest {
    @Test
    void prototypesMatchTheirMethods() {
        for (BuiltInProcedure procedure : BuiltIns.all()) {
            List<Class<?>> types =
                    new ArrayList<>(Collections.nCopies(procedure.parameters().size(), Object.class));
            if (procedure.takesContext()) {
                types.add(0, Execution.class);
            }
            if (procedure.variadic()) {
                types.add(Object[].class);
            }
            Method method = Arrays.stream(procedure.owner().getMethods())
                    .filter(each -> each.getName().equals(procedure.javaName()))
                    .findFirst()
                    .orElseThrow();
            assertThat(method.getParameterTypes()).as(procedure.name()).containsExactlyElementsOf(types);
            assertThat(method.getReturnType())
                    .as(procedure.name())
                    .isNotIn(void.class, int.class, float.class, char.class);
        }
    }

    @Test
    void namesAreFoundInTheirOwnStyles() {
        assertThat(BuiltIns.procedure("system.io.vantiq.text.Template.format")).isPresent();
        assertThat(BuiltIns.procedure("plusMillis")).isEmpty();
        assertThat(BuiltIns.method("plusMillis")).isPresent();
        assertThat(BuiltIns.method("clone")).isEmpty();
        assertThat(BuiltIns.method("slice").orElseThrow().positionOf("begin")).isEqualTo(1);
    }

    @Test
    void hostedProductsAreKnownByName() {
        assertThat(BuiltIns.leftOut("io.vantiq.ai.LLM.submitPrompt")).contains("AI models and agents");
        assertThat(BuiltIns.leftOut("Utils.initPushSource")).isPresent();
        assertThat(BuiltIns.leftOut("Utils.get")).isEmpty();
        assertThat(BuiltIns.isService("Chat") && BuiltIns.isService("Math") && !BuiltIns.isService("Payroll"))
                .isTrue();
    }
}
