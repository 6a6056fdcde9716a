package dev.splc.uel.generate;

import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.TypeName;
import dev.splc.uel.model.UelType;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** The statements of one Java block, as they are written. */
final class Body {
    private final CodeBlock.Builder code = CodeBlock.builder();
    private final Function<String, String> names;

    Body(Function<String, String> names) {
        this.names = names;
    }

    /** A block to be written first and placed later. */
    Body inner() {
        return new Body(names);
    }

    CodeBlock build() {
        return code.build();
    }

    boolean isEmpty() {
        return code.isEmpty();
    }

    Body add(CodeBlock statements) {
        code.add(statements);
        return this;
    }

    Body statement(String format, Object... arguments) {
        code.add(format + ";\n", arguments);
        return this;
    }

    Body begin(String format, Object... arguments) {
        code.beginControlFlow(format, arguments);
        return this;
    }

    Body next(String format, Object... arguments) {
        code.nextControlFlow(format, arguments);
        return this;
    }

    Body end() {
        code.endControlFlow();
        return this;
    }

    CodeBlock name(String hint) {
        return CodeBlock.of("$L", names.apply(hint));
    }

    CodeBlock local(TypeName type, String hint, CodeBlock value) {
        CodeBlock name = name(hint);
        statement("$T $L = $L", type, name, value);
        return name;
    }

    /** Evaluates here and now what may fail, or is too dear to repeat. */
    Value computed(UelType type, CodeBlock value) {
        return new Value(local(Carriers.of(type), "value", value), null);
    }

    /** Null if the test holds, and otherwise what the statements of the supplier give. */
    Value unless(@Nullable CodeBlock isNull, UelType type, Supplier<Value> otherwise) {
        if (isNull == null) {
            return otherwise.get();
        }
        Value result = nullVariable(type);
        begin("if (!$L)", isNull).assign(result, otherwise.get()).end();
        return result;
    }

    Value nullVariable(UelType type) {
        return new Value(
                local(Carriers.of(type), "value", Carriers.blank(type)),
                local(TypeName.BOOLEAN, "isNull", CodeBlock.of("true")));
    }

    Body assign(Value variable, Value value) {
        statement("$L = $L", variable.code(), value.code());
        return variable.isNull() == null ? this : statement("$L = $L", variable.isNull(), value.nullTest());
    }

    void addItem(CodeBlock list, Value item) {
        if (item.isNull() == null) {
            statement("$L.add($L)", list, item.code());
        } else {
            begin("if ($L)", item.isNull())
                    .statement("$L.addNull()", list)
                    .next("else")
                    .statement("$L.add($L)", list, item.code())
                    .end();
        }
    }

    /** Loops over the positions of a list of UEL or SPL. */
    void forEach(CodeBlock list, Consumer<CodeBlock> step) {
        CodeBlock position = name("i");
        begin("for (int $1L = 0; $1L < $2L.size(); $1L++)", position, list);
        step.accept(position);
        end();
    }
}
