package dev.splc.frontend.check.expression;

import dev.splc.frontend.ast.Definition;
import dev.splc.frontend.ast.Expression;
import dev.splc.frontend.ast.Name;
import dev.splc.frontend.ast.QualifiedName;
import dev.splc.frontend.ast.TypeSyntax;
import dev.splc.frontend.check.CheckCode;
import dev.splc.frontend.check.Lazy;
import dev.splc.frontend.check.Rejected;
import dev.splc.frontend.check.scope.Enums;
import dev.splc.frontend.check.scope.Scope;
import dev.splc.frontend.check.scope.Symbol;
import dev.splc.frontend.diagnostic.Diagnostic;
import dev.splc.frontend.source.Span;
import dev.splc.frontend.type.Primitive;
import dev.splc.frontend.type.TupleType;
import dev.splc.frontend.type.Type;
import java.math.BigInteger;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;

/** Turns types as written into types. */
public final class TypeResolver {
    /** Types that are defined by doubling each other would otherwise take for ever to compare or print. */
    private static final int MOST_PARTS = 100_000;

    /** Beyond these, a method of the generated class would outgrow what the JVM allows. */
    static final int MOST_ATTRIBUTES = 2_000;

    private static final int MOST_ENUM_VALUES = 5_000;

    private final Scope scope;

    public TypeResolver(Scope scope) {
        this.scope = scope;
    }

    /** Declares a defined type, and the values of the enums in it, to be resolved in the given scope. */
    public static Symbol.TypeName define(
            Definition.TypeDefinition definition, Scope scope, BiConsumer<Name, Symbol> into) {
        Symbol.TypeName symbol = new Symbol.TypeName(
                Lazy.of(definition.name(), scope.reporter(), () -> new TypeResolver(scope).definedType(definition)),
                Enums.declare(definition.type(), into));
        into.accept(definition.name(), symbol);
        return symbol;
    }

    private Type definedType(Definition.TypeDefinition definition) {
        Type type = valueType(definition.type());
        if (Types.partsUpTo(type, MOST_PARTS) > MOST_PARTS) {
            throw scope.reporter()
                    .reject(
                            CheckCode.LIMIT,
                            definition.name().span(),
                            "this type has more than " + MOST_PARTS + " parts");
        }
        return type;
    }

    /** Any type but {@code void}. */
    public Type valueType(TypeSyntax syntax) {
        Type type = resolve(syntax);
        if (type == Primitive.VOID) {
            throw invalid(syntax.span(), "`void` is only for the result of a function");
        }
        return type;
    }

    public TupleType tupleType(TypeSyntax syntax) {
        Type type = resolve(syntax);
        if (type instanceof TupleType tuple) {
            return tuple;
        }
        throw scope.reporter()
                .reject(
                        CheckCode.INVALID_TYPE,
                        syntax.span(),
                        "expected a tuple type, found `" + type + "`",
                        "give the attribute a name, as in `" + syntax.span().text() + " value`");
    }

    public Type resolve(TypeSyntax syntax) {
        if (syntax instanceof TypeSyntax.Named named) {
            return bounded(named(named), named);
        } else if (syntax instanceof TypeSyntax.XmlOf xml) {
            return new Type.XmlType(xml.schema());
        } else if (syntax instanceof TypeSyntax.EnumOf values) {
            if (values.values().isEmpty()) {
                throw invalid(syntax.span(), "an enum needs at least one value");
            }
            requireAtMost(MOST_ENUM_VALUES, values.values().size(), "values", syntax.span());
            requireDistinct(values.values(), "value");
            return Enums.typeOf(values);
        } else if (syntax instanceof TypeSyntax.ListOf list) {
            return new Type.ListType(valueType(list.element()), bound(list.bound()));
        } else if (syntax instanceof TypeSyntax.SetOf set) {
            return new Type.SetType(valueType(set.element()), bound(set.bound()));
        } else if (syntax instanceof TypeSyntax.MapOf map) {
            List<Type> parts = Rejected.each(List.of(map.key(), map.value()), this::valueType);
            return new Type.MapType(parts.get(0), parts.get(1), bound(map.bound()));
        } else if (syntax instanceof TypeSyntax.OptionalOf optional) {
            Type value = valueType(optional.value());
            if (value instanceof Type.OptionalType) {
                throw invalid(syntax.span(), "an optional cannot hold another optional");
            }
            return new Type.OptionalType(value);
        } else if (syntax instanceof TypeSyntax.TupleOf tuple) {
            requireAtMost(MOST_ATTRIBUTES, tuple.attributes().size(), "attributes", syntax.span());
            requireDistinct(
                    tuple.attributes().stream().map(TypeSyntax.Attribute::name).toList(), "attribute");
            return new TupleType(Rejected.each(tuple.attributes(), this::attribute));
        }
        return extension((TypeSyntax.Extension) syntax);
    }

    private TupleType.Attribute attribute(TypeSyntax.Attribute syntax) {
        TupleType.Attribute attribute =
                new TupleType.Attribute(Inputs.attributeName(syntax.name(), scope), valueType(syntax.type()));
        scope.compilation().listener().attributeDeclared(syntax.name(), attribute);
        return attribute;
    }

    private Type named(TypeSyntax.Named named) {
        QualifiedName name = named.name();
        Name member = named.member();
        Symbol symbol = scope.resolve(
                name, "type", each -> isType(each) || (member != null && each instanceof Symbol.Composite));
        if (name.name().text().equals("string8") || name.name().text().equals("string16")) {
            scope.compilation().note2009Spelling(name.span());
        }
        if (member != null) {
            if (!(symbol instanceof Symbol.Composite composite)) {
                throw scope.rejectKind(name, symbol, "a composite");
            }
            symbol = References.staticMember(composite, member, scope);
        }
        if (symbol instanceof Symbol.TypeName type) {
            return type.type().get();
        } else if (symbol instanceof Symbol.StreamName stream) {
            return stream.type().get();
        } else if (symbol instanceof Symbol.InputName input) {
            return input.port().type();
        } else if (symbol instanceof Symbol.OutputName output) {
            return output.type();
        } else if (symbol instanceof Symbol.Actual actual && actual.mode() == Definition.Mode.TYPE) {
            return new TypeResolver(actual.scope())
                    .fromExpression(actual.values().get(0));
        }
        throw scope.rejectKind(name, symbol, "a type");
    }

    /** Whether a name can stand where a type is expected. */
    static boolean isType(@Nullable Symbol symbol) {
        return symbol instanceof Symbol.TypeName
                || symbol instanceof Symbol.StreamName
                || symbol instanceof Symbol.InputName
                || symbol instanceof Symbol.OutputName
                || (symbol instanceof Symbol.Actual actual && actual.mode() == Definition.Mode.TYPE);
    }

    /** The type that a composite's parameter is given, which the parser may have taken for an expression. */
    public Type fromExpression(Expression value) {
        return valueType(asType(value));
    }

    private TypeSyntax asType(Expression value) {
        if (value instanceof Expression.TypeValue type) {
            return type.type();
        } else if (value instanceof Expression.Reference reference) {
            return new TypeSyntax.Named(reference.name(), null, null, value.span());
        } else if (value instanceof Expression.Member member && member.target() instanceof Expression.Reference owner) {
            return new TypeSyntax.Named(owner.name(), member.member(), null, value.span());
        } else if (value instanceof Expression.Index index && index.target() instanceof Expression.Reference string) {
            return new TypeSyntax.Named(string.name(), null, index.index(), value.span());
        }
        throw scope.reporter().reject(CheckCode.WRONG_KIND_OF_NAME, value.span(), "expected a type, found a value");
    }

    private Type bounded(Type type, TypeSyntax.Named named) {
        if (named.bound() == null) {
            return type;
        } else if (type != Primitive.RSTRING) {
            throw scope.reporter()
                    .reject(
                            CheckCode.INVALID_TYPE,
                            named.span(),
                            "`" + type + "` cannot have a bound",
                            "for a list of them, write `list<" + type + ">`");
        }
        return new Type.BoundedString(bound(named.bound()));
    }

    private int bound(@Nullable Expression syntax) {
        if (syntax == null) {
            return Type.UNBOUNDED;
        }
        BigInteger bound =
                new ExpressionChecker(scope, Site.plain("a type's bound")).constantInteger(syntax, "a bound");
        if (bound.signum() <= 0 || bound.bitLength() > 31) {
            throw invalid(
                    syntax.span(), "a bound must be between 1 and " + Integer.MAX_VALUE + ", but this is " + bound);
        }
        return bound.intValue();
    }

    private TupleType extension(TypeSyntax.Extension syntax) {
        List<TupleType> parts = Rejected.each(syntax.parts(), this::tupleType);
        Map<String, TupleType.Attribute> attributes = new LinkedHashMap<>();
        for (int i = 0; i < parts.size(); i++) {
            for (TupleType.Attribute attribute : parts.get(i).attributes()) {
                TupleType.Attribute earlier = attributes.putIfAbsent(attribute.name(), attribute);
                if (earlier != null && !Types.equivalent(earlier.type(), attribute.type())) {
                    throw invalid(
                            syntax.parts().get(i).span(),
                            "attribute `" + attribute.name() + "` is `" + attribute.type() + "` here, but `"
                                    + earlier.type() + "` in an earlier part of the type");
                }
            }
        }
        requireAtMost(MOST_ATTRIBUTES, attributes.size(), "attributes", syntax.span());
        return new TupleType(List.copyOf(attributes.values()));
    }

    void requireAtMost(int limit, int count, String parts, Span span) {
        if (count > limit) {
            throw scope.reporter().reject(CheckCode.LIMIT, span, "this type has more than " + limit + " " + parts);
        }
    }

    void requireDistinct(List<Name> names, String noun) {
        Map<String, Span> seen = new HashMap<>();
        for (Name name : names) {
            Span first = seen.putIfAbsent(name.text(), name.span());
            if (first != null) {
                throw scope.reporter()
                        .reject(Diagnostic.of(
                                        CheckCode.DUPLICATE_NAME,
                                        name.span(),
                                        noun + " `" + name.text() + "` appears twice")
                                .withNote(first, "the first one"));
            }
        }
    }

    private Rejected invalid(Span span, String message) {
        return scope.reporter().reject(CheckCode.INVALID_TYPE, span, message);
    }
}
