package dev.splc.uel.generate;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.ParameterizedTypeName;
import com.palantir.javapoet.TypeName;
import dev.splc.codegen.spi.OperatorBuilder;
import dev.splc.frontend.ir.Expr;
import dev.splc.frontend.type.TupleType;
import dev.splc.runtime.SplException;
import dev.splc.uel.model.Term;
import dev.splc.uel.model.TriggerMetrics;
import dev.splc.uel.model.TriggerParameters;
import dev.splc.uel.model.UelType;
import dev.splc.uel.runtime.state.ProfileTable;
import java.util.ArrayList;
import java.util.List;

/** Writes the table of profiles, its port, and its lookup, which an event makes at most once. */
final class ProfileWriter {
    private final OperatorBuilder operator;
    private final SplBridge bridge;
    private final TypeName profileClass;
    private final KeyWriter key;
    private final String table;
    private final String isSought;
    private final String lookUp;

    ProfileWriter(OperatorBuilder operator, List<Expr> profileKeys) {
        this.operator = operator;
        bridge = new SplBridge(operator.java());
        TupleType type = operator.instance().inputs().get(1).type();
        profileClass = operator.java().typeName(type);
        key = new KeyWriter(profileKeys.stream()
                .map(part -> UelType.of(part.type()).orElseThrow())
                .toList());
        table = operator.field(ParameterizedTypeName.get(ClassName.get(ProfileTable.class), profileClass), "profiles");
        isSought = operator.field(TypeName.BOOLEAN, "profileIsSought");
        lookUp = operator.name("profileOf");
        operator.onOpen(CodeBlock.of(
                "$N = new $T<>($L, $T.class, $L);\n",
                table,
                ProfileTable.class,
                key.shape(),
                profileClass,
                operator.java().descriptor(type)));
        operator.onSnapshot(CodeBlock.of("$N.save(out);\n", table), CodeBlock.of("$N.restore(in);\n", table));
        writeLookUp();
        writeUpdate(profileKeys);
    }

    /** What precedes each event. */
    CodeBlock reset() {
        return CodeBlock.of("$N = false;\n", isSought);
    }

    Value attribute(Body body, Term.Attribute attribute) {
        CodeBlock profile = body.local(profileClass, "profile", CodeBlock.of("$N($L)", lookUp, operator.tuple()));
        return body.unless(
                CodeBlock.of("($L == null)", profile),
                attribute.type(),
                () -> bridge.read(
                        body,
                        attribute.owner().attribute(attribute.index()).type(),
                        operator.java().attribute(attribute.owner(), profile, attribute.index())));
    }

    private void writeLookUp() {
        String found = operator.field(profileClass, "foundProfile");
        Body body = new Body(operator::name).begin("if (!$N)", isSought).statement("$N = null", found);
        List<Value> parts = keyOf(body, operator.instance().values(TriggerParameters.KEY), 0);
        body.begin("if ($L)", KeyWriter.allPresent(parts));
        key.set(body, table, parts);
        body.statement("$N = $N.get()", found, table)
                .end()
                .statement("$N = true", isSought)
                .end()
                .statement("return $N", found);
        operator.method(
                Members.overEvent(operator, lookUp, body).returns(profileClass).build());
    }

    private void writeUpdate(List<Expr> profileKeys) {
        Body body = new Body(operator::name);
        List<Value> parts = keyOf(body, profileKeys, 1);
        if (parts.stream().anyMatch(part -> part.isNull() != null)) {
            body.statement(
                    "if (!($L)) throw new $T($S + $L)",
                    KeyWriter.allPresent(parts),
                    SplException.class,
                    "this profile's key is null: ",
                    operator.tuple());
        }
        key.set(body, table, parts);
        CodeBlock kept = CodeBlock.of("$L.shallowCopy()", operator.tuple());
        body.statement(
                "$N.put($L)",
                table,
                operator.instance()
                        .value(TriggerParameters.REMOVE_PROFILE)
                        .map(removes ->
                                CodeBlock.of("$L ? null : $L", operator.read(removes, operator.arriving(1)), kept))
                        .orElse(kept));
        body.statement("$N.set($N.profiles())", Members.metric(operator, "gauge", TriggerMetrics.PROFILES), table);
        operator.onTuple(1, body.build());
    }

    private List<Value> keyOf(Body body, List<Expr> parts, int port) {
        List<Value> values = new ArrayList<>();
        for (Expr part : parts) {
            CodeBlock spl = body.local(
                    operator.java().typeName(part.type()), "key", operator.keep(part, operator.arriving(port)));
            values.add(bridge.read(body, part.type(), spl));
        }
        return values;
    }
}
