package dev.splc.eventscript.check;

import dev.splc.eventscript.ast.Declaration;
import dev.splc.eventscript.ast.Name;
import dev.splc.eventscript.ast.TypeSyntax;
import dev.splc.eventscript.diagnostic.EventScriptCode;
import dev.splc.eventscript.model.DataType;
import dev.splc.frontend.check.Rejected;
import dev.splc.frontend.check.Wording;
import dev.splc.frontend.source.Span;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** The types that a script has named so far. */
final class TypeNames {
    private final Map<String, DataType> types = new LinkedHashMap<>();
    private final Map<String, Span> declared = new HashMap<>();

    TypeNames() {
        for (DataType.Basic basic : DataType.Basic.values()) {
            types.put(basic.toString(), basic);
        }
    }

    void declare(Declaration.TypeName declaration, Reporter reporter) {
        Name name = declaration.name();
        if (DataType.Basic.named(name.text()).isPresent()) {
            throw reporter.reject(
                    EventScriptCode.DUPLICATE_NAME.at(name.span(), "`" + name.text() + "` is a primitive type"));
        }
        Optional<DataType> type = Rejected.attempt(() -> resolve(declaration.type(), reporter));
        reporter.requireNew("a type", name, declared);
        type.ifPresent(resolved -> types.put(name.text(), resolved));
    }

    DataType resolve(TypeSyntax syntax, Reporter reporter) {
        if (syntax instanceof TypeSyntax.Array array) {
            return new DataType.Array(resolve(array.element(), reporter));
        }
        if (syntax instanceof TypeSyntax.Structure structure) {
            Map<String, Span> names = new HashMap<>();
            return new DataType.Structure(Rejected.each(structure.fields(), field -> {
                reporter.requireNew("a field", field.name(), names);
                return new DataType.Field(field.name().text(), resolve(field.type(), reporter));
            }));
        }
        Name name = ((TypeSyntax.Named) syntax).name();
        DataType type = types.get(name.text());
        if (type != null) {
            return type;
        }
        if (declared.containsKey(name.text())) {
            throw new Rejected();
        }
        String near = Wording.didYouMean(name.text(), types.keySet());
        throw reporter.reject(EventScriptCode.UNKNOWN_NAME
                .at(name.span(), "unknown type `" + name.text() + "`")
                .withHint(
                        near != null
                                ? near
                                : "a type is " + Wording.list(List.of(DataType.Basic.values()), "or")
                                        + ", or is declared before its use"));
    }
}
