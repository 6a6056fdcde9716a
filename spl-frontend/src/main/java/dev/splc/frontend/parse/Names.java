package dev.splc.frontend.parse;

import dev.splc.frontend.ast.Name;
import dev.splc.frontend.ast.QualifiedName;
import dev.splc.grammar.SplParser.NameContext;
import dev.splc.grammar.SplParser.QualifiedNameContext;
import org.jspecify.annotations.Nullable;

/** Builds names. */
final class Names {
    private final ParsedSource source;

    Names(ParsedSource source) {
        this.source = source;
    }

    Name name(NameContext node) {
        return new Name(node.start.getText(), source.span(node));
    }

    @Nullable
    Name optional(@Nullable NameContext node) {
        return node == null ? null : name(node);
    }

    QualifiedName qualified(QualifiedNameContext node) {
        String namespace =
                node.namespaceName() == null ? null : node.namespaceName().getText();
        return new QualifiedName(namespace, name(node.name()), source.span(node));
    }

    /** The name in a definition of anything but a composite's parameter. */
    Name defined(NameContext node) {
        Name name = name(node);
        if (name.text().startsWith("$")) {
            source.report(
                    SyntaxCode.DOLLAR_NAME,
                    name.span(),
                    "only the parameters of a composite start with `$`",
                    "write `" + name.text().substring(1) + "`");
        }
        return name;
    }

    Name parameter(NameContext node) {
        Name name = name(node);
        if (!name.text().startsWith("$")) {
            source.report(
                    SyntaxCode.DOLLAR_NAME,
                    name.span(),
                    "the parameters of a composite start with `$`",
                    "write `$" + name.text() + "`");
        }
        return name;
    }
}
