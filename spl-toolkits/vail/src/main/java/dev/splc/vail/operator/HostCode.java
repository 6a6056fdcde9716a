package dev.splc.vail.operator;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import dev.splc.codegen.spi.OperatorBuilder;
import dev.splc.vail.data.sql.SqlStorage;
import dev.splc.vail.dynamic.RuntimeCompiler;
import dev.splc.vail.generate.Generator;
import dev.splc.vail.resource.ResourceKind;
import dev.splc.vail.resource.declare.Declarations;
import dev.splc.vail.run.HostedEngine;
import dev.splc.vail.source.KafkaSource;
import dev.splc.vail.source.MqttSource;
import dev.splc.vail.source.RemoteSource;
import java.util.List;
import java.util.Map;

/** Writes a program's classes, and the code by which an operator runs them. It names only the parts that are needed, since a jar carries all that is named. */
final class HostCode {
    private static final List<Map.Entry<String, Class<?>>> SOURCES = List.of(
            Map.entry("KAFKA", KafkaSource.class),
            Map.entry("MQTT", MqttSource.class),
            Map.entry("REMOTE", RemoteSource.class));

    private final OperatorBuilder operator;
    private final Application application;

    HostCode(OperatorBuilder operator) {
        this.operator = operator;
        this.application = operator.instance().guest(Application.class);
    }

    /** Returns the name of the field that holds the {@link HostedEngine}. */
    String add(CodeBlock outlet, CodeBlock database, boolean mayListen) {
        ClassName program = addClasses(mayListen);
        String host = operator.field(ClassName.get(HostedEngine.class), "vail");
        String timer = operator.timer("due", CodeBlock.of("$N.runDue();\n", host));
        operator.onOpen(CodeBlock.builder()
                .add(
                        "$N = new $T($L, $N, $L, $L);\n",
                        host,
                        HostedEngine.class,
                        operator.context(),
                        timer,
                        outlet,
                        database)
                .add("$N.start($T::$N);\n", host, program, Generator.INSTALL)
                .build());
        operator.onSnapshot(CodeBlock.of("$N.save(out);\n", host), CodeBlock.of("$N.restore(in);\n", host));
        operator.onClose(CodeBlock.of("$N.close();\n", host));
        if (mayListen
                || application.creates(ResourceKind.SOURCE)
                || !application.declarations().sourceKinds().isEmpty()) {
            operator.activity("serve", CodeBlock.of("$N.serve();\n", host));
        }
        return host;
    }

    private ClassName addClasses(boolean mayListen) {
        Declarations declarations = application.declarations();
        Generator generator = new Generator(application.program(), operator::className);
        declarations.all().forEach(declaration -> generator.declare(declaration.kind(), declaration.json()));
        boolean reachesData =
                declarations.storesData() && (mayListen || application.program().usesTypes());
        if (reachesData
                || application.creates(ResourceKind.TYPE)
                || application.program().schedules()) {
            generator.prepare(CodeBlock.of("engine.useStorage($T.of(engine));\n", SqlStorage.class));
        }
        if (application.program().needsCompiler()) {
            generator.prepare(CodeBlock.of("engine.compileWith(new $T());\n", RuntimeCompiler.class));
        }
        for (Map.Entry<String, Class<?>> source : SOURCES) {
            if (application.creates(ResourceKind.SOURCE)
                    || declarations.sourceKinds().contains(source.getKey())) {
                generator.prepare(CodeBlock.of("$T.support(engine);\n", source.getValue()));
            }
        }
        if (application.creates(ResourceKind.SOURCE)) {
            generator.prepare(CodeBlock.of("engine.inbox().expectRequests();\n"));
        }
        ClassName root = operator.className("VailProgram");
        generator.classes(root).forEach(operator::topLevelType);
        return root;
    }
}
