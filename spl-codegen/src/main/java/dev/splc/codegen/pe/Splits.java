package dev.splc.codegen.pe;

import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.MethodSpec;
import dev.splc.codegen.spi.JavaCode;
import dev.splc.frontend.graph.ParallelRegion;
import dev.splc.frontend.type.TupleType;
import dev.splc.runtime.pe.Split;
import dev.splc.runtime.value.Tuple;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;

/** Writes how an operator's streams are spread over the channels of the parallel regions that they enter. */
final class Splits {

    private final JavaCode java;
    private final Map<Integer, CodeBlock> hashes = new TreeMap<>();

    Splits(JavaCode java) {
        this.java = java;
    }

    /** Further arguments for {@code connectOutside}, each after a comma. The tuples have the given type. */
    CodeBlock arguments(Edge edge, TupleType type) {
        CodeBlock.Builder code = CodeBlock.builder();
        for (ParallelRegion.Entry entry : edge.entries()) {
            code.add(", new $1T($2L, $1T.Kind.$3L, $4L)", Split.class, entry.region(), entry.kind(), hashes.size());
            if (entry.kind() == Split.Kind.BY_KEY) {
                hashes.put(hashes.size(), hash(entry.attributes(), type));
            }
        }
        return code.build();
    }

    Optional<MethodSpec> hashMethod() {
        if (hashes.isEmpty()) {
            return Optional.empty();
        }
        CodeBlock body =
                CodeBlock.of("int hash = 0;\n$Lreturn hash;\n", Members.dispatch("key", hashes, hashes.size()));
        return Members.override("hashKey", body).map(method -> method.returns(int.class)
                .addParameter(int.class, "key")
                .addParameter(Tuple.class, "tuple")
                .build());
    }

    private CodeBlock hash(List<String> attributes, TupleType type) {
        CodeBlock tuple = CodeBlock.of("(($T) tuple)", java.typeName(type));
        CodeBlock.Builder code = CodeBlock.builder();
        for (String attribute : attributes) {
            int index = type.indexOf(attribute);
            code.add(
                    "hash = 31 * hash + $L;\n",
                    java.hash(type.attribute(index).type(), java.attribute(type, tuple, index)));
        }
        return code.build();
    }
}
