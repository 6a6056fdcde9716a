package dev.splc.eventscript.generate;

import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.FieldSpec;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.TypeName;
import com.palantir.javapoet.TypeSpec;
import dev.splc.eventscript.model.DataType;
import dev.splc.eventscript.model.DataType.Basic;
import dev.splc.eventscript.model.Effect;
import dev.splc.eventscript.model.Value;
import dev.splc.eventscript.pipeline.SplTypes;
import dev.splc.eventscript.pipeline.Stage;
import dev.splc.eventscript.runtime.Machine;
import dev.splc.frontend.ast.BinaryOperator;
import dev.splc.frontend.source.Span;
import dev.splc.frontend.type.Primitive;
import dev.splc.frontend.type.TupleType;
import dev.splc.runtime.value.RString;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import javax.lang.model.element.Modifier;

/**
 * Writes expressions. Arrays and structures behave as values, but are copied only on their way into or out of a variable
 * that some action changes in place.
 */
final class ValueCode {
    /** What the receiver does with a value. */
    enum Use {
        READ,
        KEEP,
        CHANGE
    }

    private final Support support;
    private final InstanceClass instances;
    private final ExternalCalls externals;
    private final TypeSpec.Builder machine;
    private final Storage storage;
    private final Map<DataType, String> payloadFields = new HashMap<>();
    private final Map<Value, String> localNames = new HashMap<>();

    ValueCode(Support support, Stage stage, InstanceClass instances, TypeSpec.Builder machine) {
        this.support = support;
        this.instances = instances;
        this.machine = machine;
        externals = new ExternalCalls(support, stage.functions());
        storage = instances.storage;
    }

    /** The statement that hands an event's value to the stores written so far, if one reads its type. */
    Optional<CodeBlock> setPayload(DataType type) {
        return Optional.ofNullable(payloadFields.get(type))
                .map(field -> CodeBlock.of(Storage.isFlat(type) ? "$N.assignFrom($N)" : "$N = $N", field, Frame.EVENT));
    }

    boolean isInLocal(Value.Variable variable) {
        return localNames.containsKey(variable);
    }

    /** Has a Java local stand for a variable while a loop is written. */
    <T> T withLocal(Value variable, String javaName, Supplier<T> body) {
        String hidden = localNames.put(variable, javaName);
        T result = body.get();
        localNames.compute(variable, (key, inner) -> hidden);
        return result;
    }

    CodeBlock read(Value value, Frame frame) {
        return write(value, Use.READ, frame);
    }

    CodeBlock write(Value value, Use use, Frame frame) {
        if (value instanceof Value.Conditional choice) {
            return CodeBlock.of(
                    "($L ? $L : $L)",
                    read(choice.condition(), frame),
                    write(choice.whenTrue(), use, frame),
                    write(choice.whenFalse(), use, frame));
        }
        if (value instanceof Value.Converted converted) {
            return new Conversions(support)
                    .widen(converted.operand().type(), converted.type(), write(converted.operand(), use, frame));
        }
        if (value instanceof Value.StructureOf || value instanceof Value.ArrayOf) {
            return construct(value, use, frame);
        }
        CodeBlock code = plain(value, frame);
        if (storage.isJavaArray(value)) {
            return new ArrayCode(support).toList((DataType.Array) value.type(), code);
        }
        boolean isShared = !(value.type() instanceof Basic) && !(value instanceof Value.NewArray);
        return isShared && (use == Use.CHANGE || (use == Use.KEEP && mayChange(value)))
                ? support.java.copy(SplTypes.of(value.type()), code)
                : code;
    }

    /** An expression statement that assigns to a variable, or to an element or a field of one. */
    CodeBlock assignment(Effect.Assign assign, Frame frame) {
        Value target = assign.target();
        ArrayCode arrays = new ArrayCode(support);
        if (Storage.storesByField(assign)) {
            return CodeBlock.of("$L.assignFrom($L)", held(target, frame), read(assign.value(), frame));
        }
        if (storage.isJavaArray(target)) {
            return CodeBlock.of("$L = $L", held(target, frame), arrays.toJavaArray(read(assign.value(), frame)));
        }
        CodeBlock value = write(assign.value(), storage.isChangedInPlace(target.root()) ? Use.CHANGE : Use.KEEP, frame);
        if (target instanceof Value.Element element) {
            String setter =
                    arrays.setter((DataType.Array) element.array().type(), storage.isJavaArray(element.array()));
            return CodeBlock.of("$N($L, $L)", setter, reach(element, frame), value);
        }
        return CodeBlock.of("$L = $L", held(target, frame), value);
    }

    /** The value in the form in which it is stored. */
    private CodeBlock held(Value value, Frame frame) {
        return storage.isJavaArray(value) ? plain(value, frame) : read(value, frame);
    }

    /** The arguments of a getter or a setter. */
    private CodeBlock reach(Value.Element element, Frame frame) {
        return CodeBlock.of(
                "this, $L, $L, $L",
                support.place(element.span()),
                held(element.array(), frame),
                read(element.index(), frame));
    }

    /** Whether the value may be, or be part of, a variable that is changed in place. */
    private boolean mayChange(Value value) {
        Value root = value.root();
        if (root instanceof Value.Variable) {
            return storage.isChangedInPlace(root);
        }
        return !(root instanceof Value.Payload || root instanceof Value.KeyPart || root instanceof Value.Local);
    }

    private CodeBlock plain(Value value, Frame frame) {
        if (value instanceof Value.Literal literal) {
            return support.constant(
                    (Primitive) SplTypes.of(literal.type()),
                    literal.value() instanceof String text ? RString.of(text) : literal.value());
        }
        if (value instanceof Value.Local || (value instanceof Value.Variable variable && isInLocal(variable))) {
            return CodeBlock.of("$N", localNames.get(value));
        }
        if (value instanceof Value.Variable variable) {
            return CodeBlock.of("$N.$N", Frame.SELF, instances.field(variable));
        }

        if (value instanceof Value.Payload) {
            return CodeBlock.of(
                    "$N",
                    frame.variables().containsKey(Frame.EVENT)
                            ? Frame.EVENT
                            : payloadFields.computeIfAbsent(value.type(), this::addPayloadField));
        }
        if (value instanceof Value.KeyPart part) {
            return CodeBlock.of("$N.$N", Frame.SELF, InstanceClass.keyField(part.index()));
        }
        if (value instanceof Value.Field field) {
            return support.java.attribute(
                    (TupleType) SplTypes.of(field.structure().type()), read(field.structure(), frame), field.index());
        }
        if (value instanceof Value.Element element) {
            String getter = new ArrayCode(support)
                    .getter((DataType.Array) element.array().type(), storage.isJavaArray(element.array()));
            return CodeBlock.of("$N($L)", getter, reach(element, frame));
        }
        if (value instanceof Value.Length length) {
            return CodeBlock.of(
                    "((long) $L.$L)",
                    held(length.array(), frame),
                    storage.isJavaArray(length.array()) ? "length" : "size()");
        }
        if (value instanceof Value.Unary unary) {
            return CodeBlock.of("($L($L))", unary.operator(), read(unary.operand(), frame));
        }
        if (value instanceof Value.Binary binary) {
            return binary(binary, read(binary.left(), frame), read(binary.right(), frame));
        }
        if (value instanceof Value.NewArray array) {
            return callAt(
                    new ArrayCode(support)
                            .allocator(array.type(), array.lengths().size()),
                    array.span(),
                    array.lengths(),
                    frame);
        }
        if (value instanceof Value.ExternalCall call) {
            return callAt(externals.wrapper(call.function()), call.span(), call.arguments(), frame);
        }
        return builtIn((Value.BuiltInCall) value, frame);
    }

    private CodeBlock binary(Value.Binary binary, CodeBlock left, CodeBlock right) {
        DataType operands = binary.left().type();
        String operator = binary.operator();
        if (operands.isNumber() || operands == Basic.BOOLEAN) {
            return CodeBlock.of("($L $L $L)", left, operator, right);
        }
        if (operator.equals("==") || operator.equals("!=")) {
            CodeBlock equal = support.java.binary(BinaryOperator.EQUAL, SplTypes.of(operands), left, right);
            return operator.equals("==") ? equal : CodeBlock.of("(!$L)", equal);
        }
        return CodeBlock.of("($L $L 0)", support.java.compare(SplTypes.of(operands), left, right), operator);
    }

    private CodeBlock builtIn(Value.BuiltInCall call, Frame frame) {
        List<CodeBlock> arguments = new ArrayList<>();
        Iterator<Value> given = call.arguments().iterator();
        for (Class<?> parameter : call.method().getParameterTypes()) {
            if (parameter == Machine.class) {
                arguments.add(CodeBlock.of("this"));
            } else {
                arguments.add(parameter == String.class ? support.place(call.span()) : read(given.next(), frame));
            }
        }
        return CodeBlock.of(
                "$T.$N($L)",
                call.method().getDeclaringClass(),
                call.method().getName(),
                CodeBlock.join(arguments, ", "));
    }

    private CodeBlock callAt(String helper, Span span, List<Value> arguments, Frame frame) {
        CodeBlock.Builder call = CodeBlock.builder().add("$N(this, $L", helper, support.place(span));
        arguments.forEach(each -> call.add(", $L", read(each, frame)));
        return call.add(")").build();
    }

    private CodeBlock construct(Value value, Use use, Frame frame) {
        TypeName type = support.typeName(value.type());
        String name = support.operator.name(value instanceof Value.ArrayOf ? "arrayOf" : "structureOf");
        MethodSpec.Builder method = frame.method(name)
                .returns(type)
                .addStatement("$T result = $L", type, support.defaultValue(value.type()));
        if (value instanceof Value.ArrayOf array) {
            String add = new ArrayCode(support).accessor("add", array.type());
            array.elements().forEach(each -> method.addStatement("result.$N($L)", add, write(each, use, frame)));
        } else if (value instanceof Value.StructureOf structure) {
            for (int i = 0; i < structure.fields().size(); i++) {
                CodeBlock field = support.java.attribute(SplTypes.tuple(structure.type()), CodeBlock.of("result"), i);
                method.addStatement("$L = $L", field, write(structure.fields().get(i), use, frame));
            }
        }
        machine.addMethod(method.addStatement("return result").build());
        return frame.call(name);
    }

    private String addPayloadField(DataType type) {
        String field = support.operator.name("payload");
        machine.addField(FieldSpec.builder(support.typeName(type), field, Modifier.PRIVATE)
                .initializer(support.defaultValue(type))
                .build());
        return field;
    }
}
