package dev.splc.frontend.check.expression;

import dev.splc.frontend.ast.Definition;
import dev.splc.frontend.ast.Expression;
import dev.splc.frontend.ast.Name;
import dev.splc.frontend.ast.QualifiedName;
import dev.splc.frontend.check.CheckCode;
import dev.splc.frontend.check.Lazy;
import dev.splc.frontend.check.Wording;
import dev.splc.frontend.check.scope.Scope;
import dev.splc.frontend.check.scope.Scoped;
import dev.splc.frontend.check.scope.Symbol;
import dev.splc.frontend.ir.Expr;
import dev.splc.frontend.source.Span;
import dev.splc.frontend.type.TupleType;
import dev.splc.frontend.type.Type;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Checks names used as values, and the members selected from them. */
final class References {
    private final ExpressionChecker checker;
    private final Scope scope;

    References(ExpressionChecker checker) {
        this.checker = checker;
        this.scope = checker.scope();
    }

    Expr reference(Expression.Reference reference, @Nullable Type hint) {
        QualifiedName name = reference.name();
        Span span = reference.span();
        if (hint != null && scope.find(name) == null && Types.withoutOptional(hint) instanceof Type.EnumType values) {
            return bareEnumerator(name, values);
        }
        return valueOf(scope.resolve(name, "name", References::isValue), name, hint, span);
    }

    private Expr valueOf(Symbol symbol, QualifiedName name, @Nullable Type hint, Span span) {
        if (symbol instanceof Symbol.Local local) {
            return new Expr.Read(local.variable(), span);
        } else if (symbol instanceof Symbol.InputAttribute) {
            return new Inputs(checker).attribute(name.name());
        } else if (symbol instanceof Symbol.InputName input) {
            return new Inputs(checker).tuple(input.port(), span);
        } else if (symbol instanceof Symbol.Enumerator enumerator) {
            return new Expr.Constant(enumerator.type(), enumerator.position(), span);
        } else if (symbol instanceof Symbol.Value value) {
            Expr meaning = value.value().get();
            scope.origin().compilation().noteUse(meaning);
            return meaning instanceof Expr.Read read ? new Expr.Read(read.variable(), span) : meaning;
        } else if (symbol instanceof Symbol.Actual actual && isValue(actual)) {
            return actual(actual, hint, span);
        } else if (symbol instanceof Symbol.StreamName) {
            throw scope.reporter()
                    .reject(
                            CheckCode.NOT_AVAILABLE_HERE,
                            span,
                            "stream `" + name + "` is not an input of this operator");
        }
        throw scope.rejectKind(name, symbol, "a value");
    }

    static boolean isValue(@Nullable Symbol symbol) {
        return symbol instanceof Symbol.Local
                || symbol instanceof Symbol.InputAttribute
                || symbol instanceof Symbol.InputName
                || symbol instanceof Symbol.Enumerator
                || symbol instanceof Symbol.Value
                || (symbol instanceof Symbol.Actual actual
                        && (actual.mode() == Definition.Mode.EXPRESSION || actual.mode() == Definition.Mode.ATTRIBUTE));
    }

    /** The position in an enum of a name that nothing in scope has, or -1. */
    static int positionIn(Type.EnumType values, String name) {
        return values.values().indexOf(name.equals("EndOfStreamMarker") ? "FinalMarker" : name);
    }

    private Expr bareEnumerator(QualifiedName name, Type.EnumType values) {
        int position = positionIn(values, name.toString());
        if (position >= 0) {
            return new Expr.Constant(values, position, name.span());
        }
        String near = Wording.didYouMean(name.toString(), values.values());
        if (near != null) {
            throw scope.reporter().reject(CheckCode.UNKNOWN_NAME, name.span(), "unknown name `" + name + "`", near);
        }
        return valueOf(scope.resolve(name, "name", References::isValue), name, null, name.span());
    }

    private Expr actual(Symbol.Actual actual, @Nullable Type hint, Span use) {
        actual.onUse().run();
        List<Scoped> values = Scoped.all(actual.values(), actual.scope());
        if (values.size() != 1) {
            throw scope.reporter()
                    .reject(
                            CheckCode.INVALID_PARAMETER,
                            use,
                            "`" + actual.name() + "` stands for " + values.size() + " values, but only one fits here");
        }
        Scoped value = values.get(0);
        ExpressionChecker atInvocation = checker.in(value.scope());
        if (actual.mode() == Definition.Mode.ATTRIBUTE) {
            return new Inputs(atInvocation).namedAttribute(value.expression());
        }
        Lazy<Type> required = actual.required();
        if (required == null) {
            return atInvocation.operand(value.expression(), hint);
        }
        Expr typed = atInvocation.operandOf(value.expression(), required.get(), "`" + actual.name() + "`");
        return checker.conversions().cast(typed, typed.type(), typed.span());
    }

    Expr member(Expression.Member syntax) {
        Name member = syntax.member();
        if (syntax.target() instanceof Expression.Reference owner) {
            Symbol symbol = scope.find(owner.name());
            if (symbol instanceof Symbol.Composite composite) {
                QualifiedName whole =
                        new QualifiedName(null, new Name(syntax.span().text(), syntax.span()), syntax.span());
                return valueOf(staticMember(composite, member, scope), whole, null, syntax.span());
            } else if (symbol instanceof Symbol.InputName input) {
                return new Inputs(checker).attributeOf(input.port(), member, syntax.span());
            }
        }
        if (namesType(syntax.target())) {
            return enumerator(new TypeResolver(scope).fromExpression(syntax.target()), member, syntax.span());
        }
        Expr target = checker.operand(syntax.target(), null);
        if (!(target.type() instanceof TupleType)) {
            throw scope.reporter()
                    .reject(
                            CheckCode.TYPE_MISMATCH,
                            syntax.target().span(),
                            "only a tuple has attributes, but this is `" + target.type() + "`",
                            Types.withoutOptional(target.type()) instanceof TupleType
                                    ? "take the value with `!` first"
                                    : null);
        }
        return attribute(target, member, syntax.span(), scope);
    }

    private boolean namesType(Expression syntax) {
        if (syntax instanceof Expression.Member member && member.target() instanceof Expression.Reference owner) {
            return scope.find(owner.name()) instanceof Symbol.Composite composite
                    && composite.statics().own(member.member().text()) instanceof Symbol.TypeName;
        }
        if (syntax instanceof Expression.Reference reference) {
            Symbol symbol = scope.find(reference.name());
            return symbol instanceof Symbol.TypeName
                    || (symbol instanceof Symbol.Actual && TypeResolver.isType(symbol));
        }
        return false;
    }

    private Expr enumerator(Type type, Name member, Span span) {
        List<String> values = type instanceof Type.EnumType names ? names.values() : List.of();
        if (!values.contains(member.text())) {
            throw scope.reporter()
                    .reject(
                            CheckCode.UNKNOWN_NAME,
                            member.span(),
                            "`" + type + "` has no value `" + member.text() + "`",
                            Wording.didYouMean(member.text(), values));
        }
        return new Expr.Constant(type, values.indexOf(member.text()), span);
    }

    static Expr attribute(Expr tuple, Name member, Span span, Scope scope) {
        TupleType type = (TupleType) tuple.type();
        String name = Inputs.attributeName(member, scope);
        int index = type.indexOf(name);
        if (index < 0) {
            throw scope.reporter()
                    .reject(
                            CheckCode.UNKNOWN_ATTRIBUTE,
                            member.span(),
                            "this tuple has no attribute `" + name + "`",
                            Wording.suggest(name, type.names(), "its attributes are"));
        }
        scope.compilation().listener().attributeUsed(member, type.attribute(index));
        return new Expr.Attribute(type.attribute(index).type(), tuple, index, span);
    }

    /** A static type of a composite, a value of an enum in one, or a public static variable. */
    static Symbol staticMember(Symbol.Composite composite, Name member, Scope scope) {
        Symbol symbol = composite.statics().own(member.text());
        String owner = composite.definition().name().text();
        if (symbol == null) {
            throw scope.reporter()
                    .reject(
                            CheckCode.UNKNOWN_NAME,
                            member.span(),
                            "`" + owner + "` has no static member `" + member.text() + "`",
                            Wording.didYouMean(
                                    member.text(), composite.statics().ownNames()));
        }
        boolean privateVariable = composite.definition().variables().stream()
                .anyMatch(each -> each.name().text().equals(member.text()) && !each.isPublic());
        if (privateVariable && !composite.qualifiedName().equals(scope.origin().composite())) {
            throw scope.reporter()
                    .reject(
                            CheckCode.NOT_AVAILABLE_HERE,
                            member.span(),
                            "`" + member.text() + "` is private to `" + owner + "`",
                            "declare it `public static` to use it elsewhere");
        }
        scope.compilation().listener().lookedUp(new QualifiedName(null, member, member.span()), symbol, scope);
        return scope.usable(symbol, member.span());
    }
}
