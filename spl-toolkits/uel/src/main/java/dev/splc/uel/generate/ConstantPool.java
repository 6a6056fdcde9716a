package dev.splc.uel.generate;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.FieldSpec;
import com.palantir.javapoet.TypeSpec;
import dev.splc.codegen.spi.OperatorBuilder;
import dev.splc.runtime.value.RString;
import dev.splc.uel.model.Term;
import dev.splc.uel.model.UelType;
import dev.splc.uel.runtime.StoredLists;
import dev.splc.uel.runtime.UelList;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import javax.lang.model.element.Modifier;

/** Makes each string and list literal once, in a class of their own. */
final class ConstantPool {
    /** A Java constant holds 65,535 bytes. */
    private static final int LONGEST_PIECE = 10_000;

    private static final int LONGEST_INLINE_LIST = 32;
    private static final int SHORTEST_SEARCHED_LIST = 16;

    private final OperatorBuilder operator;
    private final ClassName holder;
    private final Map<CodeBlock, String> names = new HashMap<>();
    private final List<FieldSpec> fields = new ArrayList<>();

    ConstantPool(OperatorBuilder operator) {
        this.operator = operator;
        this.holder = operator.className("Literals");
    }

    CodeBlock string(String text) {
        return field(RString.class, "TEXT", newString(text));
    }

    /** The value of a constant that is not null. */
    CodeBlock scalar(UelType type, Object value) {
        return value instanceof String text ? string(text) : primitive(type, value);
    }

    /** Empty unless all items are constants. A list that is only searched may lose its order. */
    Optional<CodeBlock> list(Term.ListOf list, boolean isOnlySearched) {
        if (!list.items().stream().allMatch(Term.Constant.class::isInstance)) {
            return Optional.empty();
        }
        int size = list.items().size();
        CodeBlock made = size > LONGEST_INLINE_LIST ? stored(list) : inline(list);
        return Optional.of(field(
                UelList.class,
                "LIST",
                isOnlySearched && size >= SHORTEST_SEARCHED_LIST ? CodeBlock.of("$L.forLookup()", made) : made));
    }

    void finish() {
        if (!fields.isEmpty()) {
            operator.topLevelType(TypeSpec.classBuilder(holder)
                    .addModifiers(Modifier.FINAL)
                    .addFields(fields)
                    .build());
        }
    }

    private static CodeBlock inline(Term.ListOf list) {
        CodeBlock.Builder code =
                Carriers.newList(list.type(), CodeBlock.of("$L", list.items().size())).toBuilder();
        for (Term item : list.items()) {
            Object value = ((Term.Constant) item).value();
            if (value == null) {
                code.add(".addNull()");
            } else {
                code.add(".add($L)", value instanceof String text ? newString(text) : primitive(item.type(), value));
            }
        }
        return code.build();
    }

    private CodeBlock stored(Term.ListOf list) {
        UelList values = new UelList(Carriers.items(list.type()), list.items().size());
        for (Term item : list.items()) {
            Object value = ((Term.Constant) item).value();
            if (value == null) {
                values.addNull();
            } else if (value instanceof String text) {
                values.add(RString.of(text));
            } else if (value instanceof Double number) {
                values.add(number.doubleValue());
            } else if (value instanceof Long number) {
                values.add(number.longValue());
            } else {
                values.add(value.equals(true));
            }
        }
        String path = operator.resource("list", StoredLists.encode(values));
        return CodeBlock.of(
                "$T.load($T.class, $S, $L)", StoredLists.class, holder, path, Carriers.itemsCode(list.type()));
    }

    private static CodeBlock primitive(UelType type, Object value) {
        String text = value + (type.equals(UelType.INT64) ? "L" : "");
        return CodeBlock.of(text.startsWith("-") ? "($L)" : "$L", text);
    }

    private static CodeBlock newString(String text) {
        if (text.length() <= LONGEST_PIECE) {
            return CodeBlock.of("$T.of($S)", RString.class, text);
        }
        int half = text.length() / 2 + (Character.isLowSurrogate(text.charAt(text.length() / 2)) ? 1 : 0);
        return CodeBlock.of("$L.concat($L)", newString(text.substring(0, half)), newString(text.substring(half)));
    }

    private CodeBlock field(Class<?> type, String hint, CodeBlock initializer) {
        String name = names.computeIfAbsent(initializer, key -> {
            String fresh = hint + "_" + (fields.size() + 1);
            fields.add(FieldSpec.builder(type, fresh, Modifier.STATIC, Modifier.FINAL)
                    .initializer(initializer)
                    .build());
            return fresh;
        });
        return CodeBlock.of("$T.$N", holder, name);
    }
}
