package dev.splc.e2e.language;

import static org.assertj.core.api.Assertions.assertThat;

import dev.splc.codegen.Compiler;
import dev.splc.e2e.harness.Spl;
import dev.splc.frontend.ast.Prototype;
import dev.splc.frontend.parse.Parser;
import dev.splc.runtime.SplFunction;
import dev.splc.runtime.SplNamespace;
import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** javac must accept a call of every built-in function, whichever carriers its type variables take. */
class BuiltInCallsTest {
    private static final List<String> NUMBERS = List.of("float64", "float32", "decimal64", "float128");
    private static final List<String> INTEGERS = List.of("int32", "uint64", "uint8", "int128");
    private static final List<String> LISTS = List.of("list<int32>", "list<list<float64>>", "list<rstring>[3]");
    private static final List<String> OTHERS = List.of("boolean", "optional<int64>", "tuple<list<int32> l>", "blob");

    private static final Map<String, List<String>> TYPES_BY_CONSTRAINT = Map.ofEntries(
            Map.entry(
                    "any",
                    Stream.of(NUMBERS, INTEGERS, LISTS, OTHERS)
                            .flatMap(List::stream)
                            .toList()),
            Map.entry("numeric", List.of("int32", "uint64", "uint8", "float32", "float64", "decimal64", "int128")),
            Map.entry("ordered", List.of("int32", "uint64", "float32", "float64", "decimal64", "rstring", "blob")),
            Map.entry("primitive", List.of("int32", "boolean", "float32", "int64", "rstring", "blob")),
            Map.entry("integral", INTEGERS),
            Map.entry("floatingpoint", NUMBERS),
            Map.entry("float", List.of("float32", "float64", "float128")),
            Map.entry("decimal", List.of("decimal32", "decimal128")),
            Map.entry("complex", List.of("complex32", "complex128")),
            Map.entry("string", List.of("rstring", "ustring", "rstring[3]")),
            Map.entry("enum", List.of("Sys.Punctuation")),
            Map.entry("xml", List.of("xml")),
            Map.entry("optional", List.of("optional<int32>", "optional<list<int32>>")),
            Map.entry("tuple", List.of("tuple<int32 n, list<int32> l>")),
            Map.entry("list", LISTS),
            Map.entry("set", List.of("set<int32>", "set<list<int32>>")),
            Map.entry("map", List.of("map<int32, list<int32>>")),
            Map.entry("collection", List.of("list<int32>", "list<rstring>", "set<float64>", "map<rstring, int32>")),
            Map.entry("composite", List.of("list<int32>", "tuple<int32 n>")));

    @Test
    void everyPrototypeCompilesForEveryKindOfCarrier() {
        StringBuilder source = new StringBuilder();
        StringBuilder calls = new StringBuilder();
        int count = 0;
        for (Class<?> functions : new Compiler().library().functionClasses()) {
            String namespace = functions.getAnnotation(SplNamespace.class).value();
            for (Method method : functions.getDeclaredMethods()) {
                for (SplFunction function : method.getAnnotationsByType(SplFunction.class)) {
                    for (String body : bodies(namespace, function.value())) {
                        source.append("stateful void f%d() { %s }\n".formatted(count, body));
                        calls.append("f%d();\n".formatted(count++));
                    }
                }
            }
        }
        source.append("composite Main { graph () as Run = Custom() { logic onProcess: { " + calls + " } } }");

        assertThat(count).isGreaterThan(1000);
        assertThat(Spl.program(source.toString()).java()).isNotEmpty();
    }

    private static Set<String> bodies(String namespace, String text) {
        Prototype prototype = Parser.parsePrototype(text);
        StringBuilder body = new StringBuilder();
        List<String> arguments = new ArrayList<>();
        for (Prototype.Formal parameter : prototype.formals()) {
            arguments.add("a" + arguments.size());
            body.append("mutable %s a%d; ".formatted(parameter.type().span().text(), arguments.size() - 1));
        }
        String call = namespace + "::" + prototype.name() + "(" + String.join(", ", arguments) + ")";
        boolean isVoid = prototype.returnType().span().text().equals("void");
        body.append(isVoid ? call + ";" : "[" + call + "];");
        Set<String> bodies = new LinkedHashSet<>();
        for (int choice = 0; choice < TYPES_BY_CONSTRAINT.get("any").size(); choice++) {
            String instance = body.toString().replaceAll("\\[[A-Z]\\w*]", "[4]");
            for (Prototype.TypeFormal variable : prototype.typeFormals()) {
                List<String> types = TYPES_BY_CONSTRAINT.get(variable.constraint());
                instance = instance.replaceAll("\\b" + variable.name() + "\\b", types.get(choice % types.size()));
            }
            bodies.add(instance);
        }
        return bodies;
    }
}
