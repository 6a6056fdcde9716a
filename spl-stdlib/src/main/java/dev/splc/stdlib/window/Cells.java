package dev.splc.stdlib.window;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.FieldSpec;
import com.palantir.javapoet.TypeName;
import com.palantir.javapoet.TypeSpec;
import dev.splc.codegen.spi.JavaCode;
import dev.splc.codegen.spi.OperatorBuilder;
import dev.splc.frontend.type.Type;
import dev.splc.runtime.window.Layout;
import java.util.ArrayList;
import java.util.List;
import javax.lang.model.element.Modifier;

/** Allots the cells of a run-time {@link Layout} to SPL values, and writes the Java that reads and stores them. */
public final class Cells {
    /** The place of one value in each row. */
    public record Cell(Type type, TypeName carrier, int column, CodeBlock width) {
        public CodeBlock read(String rows, String row) {
            return readAt(rows, index(row));
        }

        /** As {@link #read}, given the arguments by which the rows' accessors know the cell. */
        public CodeBlock readAt(String rows, CodeBlock place) {
            if (!carrier.isPrimitive()) {
                return CodeBlock.of("$L.<$T>object($L)", rows, carrier, place);
            }
            CodeBlock bits = CodeBlock.of("$L.number($L)", rows, place);
            if (carrier.equals(TypeName.DOUBLE)) {
                return CodeBlock.of("$T.longBitsToDouble($L)", Double.class, bits);
            } else if (carrier.equals(TypeName.FLOAT)) {
                return CodeBlock.of("$T.intBitsToFloat((int) $L)", Float.class, bits);
            } else if (carrier.equals(TypeName.BOOLEAN)) {
                return CodeBlock.of("($L != 0)", bits);
            }
            return carrier.equals(TypeName.INT) ? CodeBlock.of("((int) $L)", bits) : bits;
        }

        /** A statement that stores a frozen value. */
        public CodeBlock write(String rows, String row, CodeBlock value) {
            return writeAt(rows, index(row), value);
        }

        public CodeBlock writeAt(String rows, CodeBlock place, CodeBlock value) {
            String setter = carrier.isPrimitive() ? "setNumber" : "setObject";
            return CodeBlock.of("$L.$L($L, $L);\n", rows, setter, place, stored(value));
        }

        private CodeBlock stored(CodeBlock value) {
            if (carrier.equals(TypeName.DOUBLE)) {
                return CodeBlock.of("$T.doubleToRawLongBits($L)", Double.class, value);
            } else if (carrier.equals(TypeName.FLOAT)) {
                return CodeBlock.of("$T.floatToRawIntBits($L)", Float.class, value);
            }
            return carrier.equals(TypeName.BOOLEAN) ? CodeBlock.of("$L ? 1 : 0", value) : value;
        }

        private CodeBlock index(String row) {
            return width.isEmpty() ? CodeBlock.of("$L", row) : CodeBlock.of("$L * $L + $L", row, width, column);
        }
    }

    private final OperatorBuilder operator;
    private final String numberWidth;
    private final String objectWidth;
    private final List<Type> objects = new ArrayList<>();
    private int numbers;

    /** The widths are constants of the class that uses the cells, as they are only known when all are allotted. */
    public Cells(OperatorBuilder operator) {
        this.operator = operator;
        this.numberWidth = operator.name("NUMBERS");
        this.objectWidth = operator.name("OBJECTS");
    }

    /** The cell of rows that hold nothing else. */
    public static Cell only(JavaCode java, Type type) {
        return new Cell(type, java.typeName(type), 0, CodeBlock.of(""));
    }

    /** The layout of such rows. */
    public static CodeBlock layoutOf(JavaCode java, Type type) {
        return java.typeName(type).isPrimitive()
                ? CodeBlock.of("$T.ONE_NUMBER", Layout.class)
                : CodeBlock.of("new $T(0, $L)", Layout.class, java.descriptor(type));
    }

    public Cell add(Type type) {
        TypeName carrier = operator.java().typeName(type);
        if (carrier.isPrimitive()) {
            return new Cell(type, carrier, numbers++, CodeBlock.of("$L", numberWidth));
        }
        objects.add(type);
        return new Cell(type, carrier, objects.size() - 1, CodeBlock.of("$L", objectWidth));
    }

    public int numberCount() {
        return numbers;
    }

    public int objectCount() {
        return objects.size();
    }

    /** Adds the constants that the cells need to their class, and returns the name of the one that is the layout. */
    public String declareIn(TypeSpec.Builder owner) {
        CodeBlock.Builder arguments = CodeBlock.builder().add("$L", numberWidth);
        objects.forEach(type -> arguments.add(", $L", operator.java().descriptor(type)));
        String layout = operator.name("LAYOUT");
        owner.addField(constant(TypeName.INT, numberWidth, CodeBlock.of("$L", numbers)));
        if (!objects.isEmpty()) {
            owner.addField(constant(TypeName.INT, objectWidth, CodeBlock.of("$L", objects.size())));
        }
        owner.addField(constant(
                ClassName.get(Layout.class), layout, CodeBlock.of("new $T($L)", Layout.class, arguments.build())));
        return layout;
    }

    private static FieldSpec constant(TypeName type, String name, CodeBlock value) {
        return FieldSpec.builder(type, name, Modifier.PRIVATE, Modifier.STATIC, Modifier.FINAL)
                .initializer(value)
                .build();
    }
}
