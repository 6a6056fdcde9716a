package dev.splc.e2e.function;

import static org.assertj.core.api.Assertions.assertThat;

import dev.splc.e2e.harness.Spl;
import dev.splc.runtime.SplFunction;
import dev.splc.runtime.SplNamespace;
import dev.splc.stdlib.StandardToolkit;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** A prototype and its Java method are tied only by an annotation, so javac gets to see a call of each. */
class EveryPrototypeTest {
    private static final Pattern PROTOTYPE =
            Pattern.compile("(?:<([^>]*)>)?(\\[[^]]*])? *(?:public )?(?:stateful )?(.+) (\\w+)\\((.*)\\)");
    private static final Pattern PARAMETER = Pattern.compile("(?:mutable )?(.+?)(?: \\w+)?");
    private static final Pattern FIRST_ENUMERATOR = Pattern.compile("enum *\\{ *(\\w+).*");

    /** For each constraint, types that differ in their Java carriers. */
    private static final Map<String, List<String>> SAMPLES = Map.ofEntries(
            Map.entry(
                    "any",
                    List.of("int32", "list<int32>", "boolean", "decimal64", "float32", "float64", "optional<int32>")),
            Map.entry("collection", List.of("list<int32>", "set<rstring>", "map<int64, ustring>[3]")),
            Map.entry("complex", List.of("complex32", "complex64")),
            Map.entry("decimal", List.of("decimal32", "decimal128")),
            Map.entry("float", List.of("float32", "float64")),
            Map.entry("floatingpoint", List.of("float64", "decimal128", "float32", "decimal64")),
            Map.entry("integral", List.of("int32", "uint64")),
            Map.entry("list", List.of("list<float64>", "list<rstring>[3]")),
            Map.entry("numeric", List.of("int32", "decimal128", "uint64", "float32", "float64")),
            Map.entry("ordered", List.of("int32", "rstring", "uint64", "float64", "timestamp")),
            Map.entry("set", List.of("set<int32>", "set<rstring>[3]")),
            Map.entry("string", List.of("rstring", "ustring", "rstring[5]")),
            Map.entry("tuple", List.of("tuple<int32 number, rstring text>")),
            Map.entry("xml", List.of("xml")));

    static List<Class<?>> functionClasses() {
        return new StandardToolkit().functionClasses();
    }

    @ParameterizedTest
    @MethodSource("functionClasses")
    void callsCompile(Class<?> functions) {
        String namespace = functions.getAnnotation(SplNamespace.class).value();
        List<String> calls = Arrays.stream(functions.getMethods())
                .flatMap(method -> Arrays.stream(method.getAnnotationsByType(SplFunction.class)))
                .flatMap(function -> calls(namespace, function.value()))
                .sorted()
                .toList();
        assertThat(calls).isNotEmpty();
        assertThat(Spl.statements(String.join("\n", calls)).java().values())
                .anyMatch(source -> source.contains(functions.getSimpleName()));
    }

    private static Stream<String> calls(String namespace, String prototype) {
        Matcher parts = match(PROTOTYPE, prototype);
        List<String> calls = List.of(call(parts.group(3), namespace + "::" + parts.group(4), split(parts.group(5))));
        for (String variable : split(parts.group(1))) {
            String[] constraintAndName = variable.split(" ", 2);
            List<String> types = SAMPLES.get(constraintAndName[0]);
            assertThat(types).as("sample types for <%s>", variable).isNotNull();
            // A bounded prototype shares its method with an unbounded one, which tries every carrier.
            int tried = parts.group(2) == null ? types.size() : 1;
            calls = calls.stream()
                    .flatMap(call -> types.stream()
                            .limit(tried)
                            .map(type -> call.replaceAll("\\b" + constraintAndName[1] + "\\b", type)))
                    .toList();
        }
        return calls.stream().map(call -> call.replace("[N]", "[4]").replace("[M]", "[2]"));
    }

    /** The arguments are variables, so that the call is not folded away. */
    private static String call(String resultType, String name, List<String> parameters) {
        StringBuilder block = new StringBuilder("{ ");
        List<String> arguments = new ArrayList<>();
        for (String parameter : parameters) {
            String type = match(PARAMETER, parameter).group(1);
            if (type.startsWith("enum")) {
                arguments.add(match(FIRST_ENUMERATOR, type).group(1));
            } else {
                String variable = "argument" + arguments.size();
                block.append("mutable ")
                        .append(type)
                        .append(' ')
                        .append(variable)
                        .append("; ");
                arguments.add(variable);
            }
        }
        block.append(resultType.equals("void") || resultType.startsWith("enum") ? "" : resultType + " result = ");
        return block + name + "(" + String.join(", ", arguments) + "); }";
    }

    /** Splits at the commas outside brackets. */
    private static List<String> split(String list) {
        List<String> items = new ArrayList<>();
        StringBuilder item = new StringBuilder();
        int depth = 0;
        for (char symbol : (list == null || list.isBlank() ? "" : list + ",").toCharArray()) {
            depth += (symbol == '<' || symbol == '{' ? 1 : 0) - (symbol == '>' || symbol == '}' ? 1 : 0);
            if (symbol == ',' && depth == 0) {
                items.add(item.toString().strip());
                item.setLength(0);
            } else {
                item.append(symbol);
            }
        }
        return items;
    }

    private static Matcher match(Pattern pattern, String text) {
        Matcher matcher = pattern.matcher(text);
        assertThat(matcher.matches()).as("%s matches %s", text, pattern).isTrue();
        return matcher;
    }
}
