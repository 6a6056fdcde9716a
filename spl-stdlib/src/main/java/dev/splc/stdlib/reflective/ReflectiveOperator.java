package dev.splc.stdlib.reflective;

import dev.splc.codegen.spi.InvalidDeclaration;
import dev.splc.codegen.spi.OperatorBuilder;
import dev.splc.codegen.spi.PrimitiveOperator;
import dev.splc.frontend.graph.Window;
import dev.splc.frontend.model.InputModel;
import dev.splc.frontend.model.OperatorModel;
import dev.splc.frontend.model.OutputModel;
import dev.splc.frontend.model.ParameterModel;
import dev.splc.frontend.model.TypeRule;
import dev.splc.runtime.binary.BinaryReader;
import dev.splc.runtime.binary.BinaryWriter;
import dev.splc.runtime.toolkit.JavaOperator;
import dev.splc.runtime.toolkit.OperatorFields;
import dev.splc.runtime.toolkit.Parameter;
import dev.splc.runtime.toolkit.SplOperator;
import dev.splc.runtime.toolkit.State;
import dev.splc.runtime.toolkit.StateCodec;
import dev.splc.stdlib.window.WindowRules;
import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The operator that a class annotated {@link SplOperator} declares. */
public final class ReflectiveOperator implements PrimitiveOperator {
    private static final int MAX_PORTS = 1000;

    private final Class<?> type;
    private final SplOperator declared;
    private final List<FieldParameter> parameters;
    private final Set<Integer> windows;
    private final OperatorModel model;

    /** Throws {@link InvalidDeclaration} at the first mistake in the class. */
    public ReflectiveOperator(Class<?> type, String namespace) {
        this.type = type;
        this.declared = Objects.requireNonNull(type.getAnnotation(SplOperator.class));
        this.parameters = OperatorFields.annotated(type, Parameter.class).stream()
                .map(FieldParameter::of)
                .toList();
        this.windows = new TreeSet<>(IntStream.of(declared.windows()).boxed().toList());
        checkPorts();
        checkCallbacks();
        OperatorFields.annotated(type, State.class).forEach(ReflectiveOperator::checkState);
        this.model = describe(namespace);
        checkParameters();
    }

    @Override
    public OperatorModel model() {
        return model;
    }

    @Override
    public void generate(OperatorBuilder operator) {
        new DriverCode(operator, type, parameters).generate();
    }

    private OperatorModel describe(String namespace) {
        OperatorModel.Builder builder = OperatorModel.builder(
                namespace, declared.name().isEmpty() ? type.getSimpleName() : declared.name(), declared.doc());
        for (int port = 0; port < Math.abs(declared.inputs()); port++) {
            builder.input(windows.contains(port) ? windowed(builder, port) : InputModel.of(""));
        }
        if (declared.inputs() == SplOperator.MANY) {
            builder.input(InputModel.of("").repeated());
        }
        boolean generates = declared.generatesMarkers() || declared.inputs() == 0 || !windows.isEmpty();
        OutputModel output = OutputModel.of(
                "",
                generates ? OutputModel.Punctuation.GENERATING : OutputModel.Punctuation.PRESERVING,
                OutputModel.Assignments.NONE);
        for (int port = 0; port < Math.abs(declared.outputs()); port++) {
            builder.output(output);
        }
        if (declared.outputs() == SplOperator.MANY) {
            builder.output(output.repeated());
        }
        if (!windows.isEmpty()) {
            builder.parameter(WindowRules.FLUSH_ON_FINAL).rules(WindowRules::check);
        }
        parameters.forEach(parameter -> builder.parameter(parameter.model()));
        if (declared.replays()) {
            builder.trait(OperatorModel.Trait.REPLAYS);
        }
        return builder.build();
    }

    private InputModel windowed(OperatorModel.Builder builder, int port) {
        String keys = windows.size() == 1 ? "partitionBy" : "partitionBy" + port;
        builder.parameter(ParameterModel.perTuple(keys, TypeRule.ANY, "The keys of a partitioned window.")
                .oneOrMore()
                .overPort(port));
        return InputModel.of("")
                .window(InputModel.Windowing.REQUIRED, Window.Kind.values())
                .partitionedBy(keys, "");
    }

    private void checkPorts() {
        for (int count : new int[] {declared.inputs(), declared.outputs()}) {
            if (count < SplOperator.MANY || count > MAX_PORTS) {
                throw mistake("a number of ports is 0 to " + MAX_PORTS + " or SplOperator.MANY, not " + count);
            }
        }
        for (int port : windows) {
            if (port < 0 || port >= Math.abs(declared.inputs())) {
                throw mistake("`windows` names input port " + port + ", which the operator does not have");
            }
        }
    }

    private void checkCallbacks() {
        if ((declared.inputs() == 0) != overrides("produce")) {
            throw declared.inputs() == 0
                    ? mistake("an operator without inputs must override produce()")
                    : new InvalidDeclaration("produce", "produce() is only called in an operator with `inputs = 0`");
        }
        if (windows.isEmpty() == overrides("onWindow", int.class, List.class)) {
            throw windows.isEmpty()
                    ? new InvalidDeclaration(
                            "onWindow", "onWindow is never called, as no port has a window; add `windows = 0`")
                    : mistake("an operator with windows must override onWindow(int, List<Row>)");
        }
        if (overrides("save", BinaryWriter.class) != overrides("restore", BinaryReader.class)) {
            throw mistake("an operator overrides both save and restore, or neither");
        }
    }

    private void checkParameters() {
        Set<String> names = new HashSet<>();
        for (ParameterModel parameter : model.parameters()) {
            if (!names.add(parameter.name())) {
                throw new InvalidDeclaration(
                        parameter.name(), "the operator already has a parameter `" + parameter.name() + "`");
            } else if (parameter.kind() == ParameterModel.Kind.PER_TUPLE && declared.inputs() == 0) {
                throw new InvalidDeclaration(parameter.name(), "a Function<Row, V> parameter needs an input port");
            }
        }
    }

    private static void checkState(Field field) {
        if (Modifier.isStatic(field.getModifiers())) {
            throw new InvalidDeclaration(field.getName(), "a @State field cannot be static");
        } else if (!StateCodec.supports(field)) {
            throw new InvalidDeclaration(
                    field.getName(),
                    "a @State field cannot be a " + field.getGenericType().getTypeName()
                            + "; override save and restore for it");
        } else if (Modifier.isFinal(field.getModifiers()) && !StateCodec.isRefilled(field)) {
            throw new InvalidDeclaration(field.getName(), "only a collection or a map can be a final @State field");
        }
    }

    private boolean overrides(String name, Class<?>... parameterTypes) {
        return Stream.<Class<?>>iterate(type, owner -> owner != JavaOperator.class, Class::getSuperclass)
                .flatMap(owner -> Stream.of(owner.getDeclaredMethods()))
                .anyMatch(method ->
                        method.getName().equals(name) && Arrays.equals(method.getParameterTypes(), parameterTypes));
    }

    private InvalidDeclaration mistake(String message) {
        return new InvalidDeclaration(type.getSimpleName(), message);
    }
}
