package dev.splc.uel.generate;

import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.TypeName;
import dev.splc.runtime.value.RString;
import dev.splc.uel.model.UelType;
import dev.splc.uel.runtime.UelList;

/** The Java types of UEL's. */
final class Carriers {
    private Carriers() {}

    static TypeName of(UelType type) {
        if (type.isList()) {
            return TypeName.get(UelList.class);
        }
        return switch (type.kind()) {
            case NULL, BOOL -> TypeName.BOOLEAN;
            case INT16, INT32 -> TypeName.INT;
            case INT64 -> TypeName.LONG;
            case DOUBLE -> TypeName.DOUBLE;
            case STRING -> TypeName.get(RString.class);
        };
    }

    /** What stands beside the flag of a null. */
    static CodeBlock blank(UelType type) {
        if (type.isList() || type.equals(UelType.STRING)) {
            return CodeBlock.of("$T.EMPTY", of(type));
        }
        return CodeBlock.of(
                !type.isNumber() ? "false" : type.isInteger() ? type.equals(UelType.INT64) ? "0L" : "0" : "0.0");
    }

    static UelList.Items items(UelType type) {
        return switch (type.kind()) {
            case NULL, BOOL -> UelList.Items.BOOLS;
            case INT16, INT32, INT64 -> UelList.Items.INTEGERS;
            case DOUBLE -> UelList.Items.DOUBLES;
            case STRING -> UelList.Items.STRINGS;
        };
    }

    static CodeBlock itemsCode(UelType type) {
        return CodeBlock.of("$T.$L", UelList.Items.class, items(type));
    }

    static CodeBlock newList(UelType type, CodeBlock capacity) {
        return CodeBlock.of("new $T($L, $L)", UelList.class, itemsCode(type), capacity);
    }

    static Value item(UelType type, CodeBlock list, CodeBlock position) {
        String accessor =
                switch (type.kind()) {
                    case NULL, BOOL -> "boolAt";
                    case INT16, INT32 -> "intAt";
                    case INT64 -> "longAt";
                    case DOUBLE -> "doubleAt";
                    case STRING -> "stringAt";
                };
        return new Value(
                CodeBlock.of("$L.$L($L)", list, accessor, position), CodeBlock.of("$L.isNull($L)", list, position));
    }
}
