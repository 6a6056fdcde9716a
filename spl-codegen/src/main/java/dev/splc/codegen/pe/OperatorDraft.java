package dev.splc.codegen.pe;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.FieldSpec;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.ParameterSpec;
import com.palantir.javapoet.ParameterizedTypeName;
import com.palantir.javapoet.TypeName;
import com.palantir.javapoet.TypeSpec;
import dev.splc.codegen.expression.OperatorEmitter;
import dev.splc.codegen.expression.OperatorScope;
import dev.splc.codegen.expression.ProgramEmitter;
import dev.splc.codegen.spi.Bindings;
import dev.splc.codegen.spi.JavaCode;
import dev.splc.codegen.spi.PrimitiveOperator;
import dev.splc.frontend.graph.InputPort;
import dev.splc.frontend.graph.OperatorInstance;
import dev.splc.frontend.graph.OutputPort;
import dev.splc.frontend.ir.Expr;
import dev.splc.frontend.source.Span;
import dev.splc.frontend.type.Type;
import dev.splc.runtime.binary.BinaryReader;
import dev.splc.runtime.binary.BinaryWriter;
import dev.splc.runtime.clock.Timer;
import dev.splc.runtime.pe.History;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.Collectors;
import javax.lang.model.element.Modifier;

/** Collects what a generator and the logic clause contribute to one operator's class. */
final class OperatorDraft implements OperatorScope {
    /** The members that serve an input port, and the statements that run for each kind of arrival. */
    record Input(
            InputPort port,
            String field,
            String receiveMethod,
            String markerMethod,
            CodeBlock.Builder onTuple,
            CodeBlock.Builder onWindowMarker,
            CodeBlock.Builder onFinalMarker) {}

    /** The members that serve an output port. */
    record Output(OutputPort port, String field, String submitMethod, String markerMethod) {}

    final List<Input> inputs = new ArrayList<>();
    final List<Output> outputs = new ArrayList<>();
    final List<FieldSpec> fields = new ArrayList<>();
    final List<MethodSpec> methods = new ArrayList<>();
    final List<TypeSpec> nestedTypes = new ArrayList<>();
    final List<TypeSpec> topLevelTypes = new ArrayList<>();
    final Map<String, byte[]> resources = new TreeMap<>();
    boolean carriesLibraries;
    final Tasks tasks = new Tasks();
    final CodeBlock.Builder beforeOpen = CodeBlock.builder();
    final CodeBlock.Builder construct = CodeBlock.builder();
    final CodeBlock.Builder open = CodeBlock.builder();
    final CodeBlock.Builder close = CodeBlock.builder();
    final CodeBlock.Builder save = CodeBlock.builder();
    final CodeBlock.Builder restore = CodeBlock.builder();
    final CodeBlock.Builder checkpointComplete = CodeBlock.builder();
    final EventTimeMembers eventTime;
    boolean punctuationByHand;
    boolean outOfLine;

    private final OperatorInstance instance;
    private final List<OperatorInstance> graph;
    private final Topology topology;
    private final JavaCode java;
    private final OperatorEmitter emitter;
    private final MemberNames names = new MemberNames();
    private final Map<Integer, String> histories = new HashMap<>();
    private final Map<Integer, String> shells = new HashMap<>();

    OperatorDraft(OperatorInstance instance, ProgramEmitter program, Topology topology, WatermarkPlan watermarkPlan) {
        this.topology = topology;
        this.eventTime = new EventTimeMembers(this, instance.index(), watermarkPlan);
        this.instance = instance;
        this.graph = program.source().operators();
        this.java = program.java();
        this.emitter = program.operator(this);
    }

    /** Adds the ports and the logic clause, and then whatever the operator's generator has to add. */
    void generate(PrimitiveOperator generator) {
        for (OutputPort port : instance.outputs()) {
            outputs.add(new Output(
                    port,
                    name("out" + port.index()),
                    name("submit" + port.index()),
                    name("submitMarker" + port.index())));
        }
        for (InputPort port : instance.inputs()) {
            inputs.add(new Input(
                    port,
                    name("in" + port.index()),
                    name("receive" + port.index()),
                    name("receiveMarker" + port.index()),
                    CodeBlock.builder(),
                    CodeBlock.builder(),
                    CodeBlock.builder()));
        }
        inputs.stream().filter(input -> input.port().historyDepth() > 0).forEach(this::keepHistory);
        open.add(eventTime.attachAttribute()).add(emitter.initializeState()).add(eventTime.startGenerating());
        inputs.forEach(this::addLogic);
        if (instance.onProcess() != null) {
            tasks.addActivity(emitter.onProcess());
        }
        generator.generate(this);
        if (inputs.isEmpty() && tasks.all().isEmpty()) {
            // Final punctuation follows the end of an activity, and needs a thread to travel on.
            tasks.addActivity(CodeBlock.of(""));
        }
    }

    private void keepHistory(Input input) {
        InputPort port = input.port();
        String field = name("history" + port.index());
        TypeName type = ParameterizedTypeName.get(ClassName.get(History.class), java.typeName(port.type()));
        fields.add(FieldSpec.builder(type, field, Modifier.PRIVATE, Modifier.FINAL)
                .initializer("new $T<>($L, $L)", History.class, java.descriptor(port.type()), port.historyDepth())
                .build());
        histories.put(port.index(), field);
        input.onTuple().addStatement("$N.add(tuple.shallowCopy())", field);
        save.addStatement("$N.save(out)", field);
        restore.addStatement("$N.restore(in)", field);
    }

    private void addLogic(Input input) {
        int port = input.port().index();
        if (input.port().tupleChanged()) {
            input.onTuple().add("tuple = $L;\n", emitter.changeableCopy(port, tuple()));
        }
        input.onTuple().add(emitter.onTuple(port, tuple()));
        if (input.port().onPunct() != null) {
            String marker = name("marker");
            String method = name("onPunct" + port);
            addMethod(
                    method,
                    emitter.onPunct(port, CodeBlock.of("$N", marker)),
                    ParameterSpec.builder(TypeName.INT, marker).build());
            input.onWindowMarker().addStatement("$N(0)", method);
            input.onFinalMarker().addStatement("$N(1)", method);
        }
    }

    /** Puts the statements in a method of their own, and returns the statement that calls it. */
    private CodeBlock call(String hint, CodeBlock statements, ParameterSpec... parameters) {
        if (statements.isEmpty()) {
            return statements;
        }
        String method = name(hint);
        addMethod(method, statements, parameters);
        return CodeBlock.of(
                "$N($L);\n",
                method,
                Arrays.stream(parameters).map(ParameterSpec::name).collect(Collectors.joining(", ")));
    }

    private void addMethod(String method, CodeBlock statements, ParameterSpec... parameters) {
        methods.add(MethodSpec.methodBuilder(method)
                .addModifiers(Modifier.PRIVATE)
                .addParameters(List.of(parameters))
                .addCode(statements)
                .build());
    }

    @Override
    public OperatorInstance instance() {
        return instance;
    }

    @Override
    public List<OperatorInstance> graph() {
        return graph;
    }

    @Override
    public boolean callsDirectly(OperatorInstance sender, int port) {
        return topology.leaving(sender.index()).stream()
                .filter(edge -> edge.fromPort() == port)
                .noneMatch(edge -> topology.isQueued(edge) || topology.isOnCycle(edge));
    }

    @Override
    public JavaCode java() {
        return java;
    }

    @Override
    public CodeBlock context() {
        return CodeBlock.of("context");
    }

    @Override
    public String name(String hint) {
        return names.take(hint);
    }

    @Override
    public String field(TypeName type, String hint) {
        String field = name(hint);
        fields.add(FieldSpec.builder(type, field, Modifier.PRIVATE).build());
        return field;
    }

    @Override
    public String stateField(Type type, String hint) {
        String field = name(hint);
        fields.add(FieldSpec.builder(java.typeName(type), field, Modifier.PRIVATE)
                .initializer(java.defaultValue(type))
                .build());
        save.add("$L;\n", java.encode(type, CodeBlock.of("$N", field), CodeBlock.of("out")));
        restore.add("$N = $L;\n", field, java.decode(type, CodeBlock.of("in")));
        return field;
    }

    @Override
    public String startupValue(Expr value, String hint) {
        String field = field(java.typeName(value.type()), hint);
        open.add(locate(value.span())).add("$N = $L;\n", field, keep(value, Bindings.NONE));
        return field;
    }

    @Override
    public void method(MethodSpec method) {
        methods.add(method);
    }

    @Override
    public void nestedType(TypeSpec type) {
        nestedTypes.add(type);
    }

    @Override
    public ClassName className(String hint) {
        return ClassName.get(ApplicationGenerator.PACKAGE, "Op" + instance.index() + "_" + name(hint));
    }

    @Override
    public void topLevelType(TypeSpec type) {
        topLevelTypes.add(type);
    }

    @Override
    public void carryLibraries() {
        carriesLibraries = true;
    }

    @Override
    public String resource(String hint, byte[] contents) {
        String path = className(hint).canonicalName().replace('.', '/') + ".bin";
        resources.put(path, contents.clone());
        return path;
    }

    @Override
    public CodeBlock read(Expr expr, Bindings bindings) {
        return emitter.read(expr, bindings);
    }

    @Override
    public CodeBlock keep(Expr expr, Bindings bindings) {
        return emitter.keep(expr, bindings);
    }

    @Override
    public CodeBlock locate(Span span) {
        return ProgramEmitter.locate(span);
    }

    @Override
    public CodeBlock tuple() {
        return CodeBlock.of("tuple");
    }

    @Override
    public Bindings arriving(int port) {
        return Bindings.NONE.withTuple(port, tuple());
    }

    @Override
    public void beforeOpen(CodeBlock statements) {
        beforeOpen.add(statements);
    }

    @Override
    public void onOpen(CodeBlock statements) {
        open.add(call("onOpen", statements));
    }

    @Override
    public void onTuple(int port, CodeBlock statements) {
        Input input = inputs.get(port);
        ParameterSpec tuple = ParameterSpec.builder(java.typeName(input.port().type()), "tuple")
                .build();
        input.onTuple().add(call("onTuple" + port, statements, tuple));
    }

    @Override
    public void onWindowMarker(int port, CodeBlock statements) {
        inputs.get(port).onWindowMarker().add(call("onWindowMarker" + port, statements));
    }

    @Override
    public void onFinalMarker(int port, CodeBlock statements) {
        inputs.get(port).onFinalMarker().add(call("onFinalMarker" + port, statements));
    }

    @Override
    public boolean hasEventTime() {
        return eventTime.present();
    }

    @Override
    public CodeBlock eventTime(int port) {
        return eventTime.ofArrival(port);
    }

    @Override
    public void onWatermark(int port, CodeBlock statements) {
        if (hasEventTime()) {
            ParameterSpec watermark =
                    ParameterSpec.builder(TypeName.LONG, "watermark").build();
            eventTime.onWatermark(port, call("onWatermark" + port, statements, watermark));
        }
    }

    @Override
    public CodeBlock submitWatermark(int port, CodeBlock nanos) {
        return eventTime.submit(port, nanos);
    }

    @Override
    public void onClose(CodeBlock statements) {
        close.add(call("onClose", statements));
    }

    @Override
    public void onSnapshot(CodeBlock saving, CodeBlock restoring) {
        save.add(call(
                "saveState",
                saving,
                ParameterSpec.builder(BinaryWriter.class, "out").build()));
        restore.add(call(
                "restoreState",
                restoring,
                ParameterSpec.builder(BinaryReader.class, "in").build()));
    }

    @Override
    public void onCheckpointComplete(CodeBlock statements) {
        checkpointComplete.add(call("onCheckpointComplete", statements));
    }

    @Override
    public void receiveOutOfLine() {
        outOfLine = true;
    }

    @Override
    public void forwardPunctuationByHand() {
        punctuationByHand = true;
    }

    @Override
    public void activity(String hint, CodeBlock statements) {
        tasks.addActivity(call(hint, statements));
    }

    @Override
    public void portActivity(int port, String hint, CodeBlock statements) {
        activity(hint, statements);
        tasks.giveOwnThread(port);
        forwardPunctuationByHand();
    }

    @Override
    public String timer(String hint, CodeBlock statements) {
        String field = name(hint);
        fields.add(FieldSpec.builder(Timer.class, field, Modifier.PRIVATE, Modifier.FINAL)
                .build());
        tasks.addTimer(call(hint + "Fired", statements), field);
        return field;
    }

    @Override
    public CodeBlock outputShell(int port) {
        return CodeBlock.of("$N", shells.computeIfAbsent(port, this::addShell));
    }

    private String addShell(int port) {
        Type type = outputs.get(port).port().type();
        String field = name("shell" + port);
        fields.add(FieldSpec.builder(java.typeName(type), field, Modifier.PRIVATE, Modifier.FINAL)
                .initializer(java.defaultValue(type))
                .build());
        return field;
    }

    @Override
    public CodeBlock assign(int port, CodeBlock tuple, Bindings bindings) {
        return emitter.assign(port, tuple, bindings);
    }

    @Override
    public CodeBlock emit(int port, Bindings bindings) {
        CodeBlock shell = outputShell(port);
        return CodeBlock.builder()
                .add(assign(port, shell, bindings))
                .add(submit(port, shell))
                .build();
    }

    @Override
    public CodeBlock submit(int port, CodeBlock tuple) {
        return CodeBlock.of("$N($L);\n", outputs.get(port).submitMethod(), tuple);
    }

    @Override
    public CodeBlock submitWindowMarker(int port) {
        return CodeBlock.of("$N();\n", outputs.get(port).markerMethod());
    }

    @Override
    public CodeBlock submitFinalMarker(int port) {
        return CodeBlock.of("$N.submitFinalMarker();\n", outputs.get(port).field());
    }

    @Override
    public CodeBlock history(int port, int age) {
        return CodeBlock.of("$N.get($L)", Objects.requireNonNull(histories.get(port)), age);
    }
}
