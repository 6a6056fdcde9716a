package dev.splc.frontend.parse;

import dev.splc.frontend.ast.Expression;
import dev.splc.frontend.ast.Name;
import dev.splc.frontend.ast.QualifiedName;
import dev.splc.frontend.ast.TypeSyntax;
import dev.splc.frontend.source.Span;
import dev.splc.grammar.SplLexer;
import dev.splc.grammar.SplParser.BuiltInTypeContext;
import dev.splc.grammar.SplParser.MemberContext;
import dev.splc.grammar.SplParser.MembersContext;
import dev.splc.grammar.SplParser.StreamTypeContext;
import dev.splc.grammar.SplParser.TypeContext;
import java.util.ArrayList;
import java.util.List;

/** Builds the AST of types. */
final class TypeBuilder {
    private final ParsedSource source;
    private final Names names;
    private final ExpressionBuilder expressions;

    TypeBuilder(ParsedSource source, ExpressionBuilder expressions) {
        this.source = source;
        this.names = new Names(source);
        this.expressions = expressions;
    }

    TypeSyntax type(TypeContext node) {
        if (node.builtInType() != null) {
            return builtIn(node.builtInType());
        }
        return new TypeSyntax.Named(
                names.qualified(node.qualifiedName()), names.optional(node.name()), null, source.span(node));
    }

    TypeSyntax builtIn(BuiltInTypeContext node) {
        Span span = source.span(node);
        Expression bound = node.bound() == null
                ? null
                : expressions.expression(node.bound().expression());
        return switch (node.start.getType()) {
            case SplLexer.XML ->
                new TypeSyntax.XmlOf(
                        new StringLiterals(source)
                                .read(source.span(node.STRING().getSymbol()))
                                .value(),
                        span);
            case SplLexer.ENUM -> enumeration(node, span);
            case SplLexer.LIST -> new TypeSyntax.ListOf(type(node.type(0)), bound, span);
            case SplLexer.SET -> new TypeSyntax.SetOf(type(node.type(0)), bound, span);
            case SplLexer.MAP -> new TypeSyntax.MapOf(type(node.type(0)), type(node.type(1)), bound, span);
            case SplLexer.OPTIONAL -> new TypeSyntax.OptionalOf(type(node.type(0)), span);
            case SplLexer.TUPLE -> tupleBody(node.members(), span);
            default -> {
                Name word = new Name(node.start.getText(), source.span(node.start));
                yield new TypeSyntax.Named(new QualifiedName(null, word, word.span()), null, bound, span);
            }
        };
    }

    private TypeSyntax enumeration(BuiltInTypeContext node, Span span) {
        if (node.name().isEmpty()) {
            source.report(
                    SyntaxCode.UNEXPECTED,
                    source.span(node.stop),
                    "expected a name, found `}`",
                    "an enum has at least one value");
        }
        return new TypeSyntax.EnumOf(node.name().stream().map(names::defined).toList(), span);
    }

    TypeSyntax stream(StreamTypeContext node) {
        return tupleBody(node.members(), source.span(node.members()));
    }

    /** The right-hand side of a type definition: any one type, or a tuple body. */
    TypeSyntax definition(MembersContext node) {
        List<MemberContext> members = node.member();
        return members.size() == 1 && members.get(0).name() == null
                ? type(members.get(0).type())
                : tupleBody(node, source.span(node));
    }

    private TypeSyntax tupleBody(MembersContext node, Span span) {
        List<TypeSyntax.Attribute> attributes = new ArrayList<>();
        List<TypeSyntax> parts = new ArrayList<>();
        for (MemberContext member : node.member()) {
            if (member.name() == null) {
                parts.add(type(member.type()));
            } else {
                attributes.add(new TypeSyntax.Attribute(type(member.type()), names.name(member.name())));
            }
        }
        if (attributes.isEmpty()) {
            return new TypeSyntax.Extension(List.copyOf(parts), span);
        }
        if (!parts.isEmpty()) {
            source.report(
                    SyntaxCode.MIXED_ENTRIES,
                    parts.get(0).span(),
                    "expected an attribute, that is a type and a name, like the other entries",
                    "each attribute has its own type; to extend a tuple type, write `Base, tuple<int32 more>`");
        }
        return new TypeSyntax.TupleOf(List.copyOf(attributes), span);
    }
}
