package dev.splc.codegen.expression;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.ParameterSpec;
import dev.splc.codegen.ownership.Need;
import dev.splc.codegen.ownership.Places;
import dev.splc.codegen.ownership.Source;
import dev.splc.codegen.syntax.JavaExpr;
import dev.splc.codegen.syntax.Lines;
import dev.splc.codegen.syntax.StringLiterals;
import dev.splc.codegen.types.Carriers;
import dev.splc.codegen.types.Casts;
import dev.splc.codegen.types.JavaTypes;
import dev.splc.frontend.ast.BinaryOperator;
import dev.splc.frontend.ir.Expr;
import dev.splc.frontend.ir.Exprs;
import dev.splc.frontend.type.Primitive;
import dev.splc.frontend.type.TupleType;
import dev.splc.frontend.type.Type;
import dev.splc.runtime.value.OptionalType;
import dev.splc.runtime.value.RString;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Writes expressions in one scope, each with no more copying than the receiver of its value needs. */
final class Expressions {
    private final ProgramEmitter program;
    private final JavaTypes types;
    private final Scope scope;
    private final Sizes sizes;
    private final boolean isGuarded;

    Expressions(ProgramEmitter program, Scope scope, Sizes sizes) {
        this(program, scope, sizes, false);
    }

    private Expressions(ProgramEmitter program, Scope scope, Sizes sizes, boolean isGuarded) {
        this.isGuarded = isGuarded;
        this.program = program;
        this.types = program.types();
        this.scope = scope;
        this.sizes = sizes;
    }

    ProgramEmitter program() {
        return program;
    }

    JavaTypes types() {
        return types;
    }

    Scope scope() {
        return scope;
    }

    Sizes sizes() {
        return sizes;
    }

    /** The same writer, for the inside of a part. */
    Expressions within(Scope inside) {
        return new Expressions(program, inside, sizes, isGuarded);
    }

    /** The same writer, for the inside of a critical section. */
    Expressions guarded() {
        return new Expressions(program, scope, sizes, true);
    }

    /** Whether the expression uses shared variables, and is not in a critical section yet. */
    boolean needsGuard(Expr expr) {
        return !isGuarded && program.hasSharedVariables() && SharedAccess.needsGuard(expr);
    }

    JavaExpr read(Expr expr) {
        return emit(expr, Need.READ);
    }

    JavaExpr emit(Expr expr, Need need) {
        if (needsGuard(expr) && !SharedAccess.guardsArgumentOnly(expr)) {
            // The value outlives the critical section, so it must share nothing with a variable.
            JavaExpr value = guarded().emit(expr, need == Need.READ ? Need.KEEP : need);
            return JavaExpr.yielding(scope.shared()
                    .guard(expr, new Lines().statement("yield $L", value).build()));
        }
        Optional<Scope.Captures> part = sizes.isCut(expr) ? scope.capturesOf(List.of(expr), types) : Optional.empty();
        if (part.isEmpty()) {
            return inline(expr, need);
        }
        Lines body = new Lines()
                .add(locate(expr))
                .returning(within(part.get().inside()).inline(expr, need));
        List<ParameterSpec> parameters = part.get().parameters();
        return scope.parts()
                .add(types.typeName(expr.type()), parameters, part.get().arguments(), body.build());
    }

    /** The line marker at the start of a part. Constants are made outside any statement, and have none. */
    CodeBlock locate(Expr expr) {
        return sizes.hoistsConstants() ? ProgramEmitter.locate(expr.span()) : CodeBlock.of("");
    }

    /** Evaluates an expression now, into a local variable unless it is a constant, and gives the value. */
    JavaExpr pin(Expr expr, Need need, String hint, Lines lines) {
        JavaExpr value = emit(expr, need);
        return expr instanceof Expr.Constant ? value : temporary(expr.type(), hint, value, lines);
    }

    JavaExpr temporary(Type type, String hint, JavaExpr value, Lines lines) {
        return lines.declare(types.typeName(type), scope.name(hint), value);
    }

    /** Whether an expression is so cheap and harmless that it may be evaluated twice, or out of turn. */
    boolean isTrivial(Expr expr) {
        return scope.substitute(expr).isEmpty()
                && (expr instanceof Expr.Attribute attribute
                        ? isTrivial(attribute.tuple())
                        : expr instanceof Expr.Read || expr instanceof Expr.InputTuple || Hoisting.isConstant(expr));
    }

    /** Where the value that {@link #read} gives comes from. */
    Source sourceOf(Expr expr) {
        if (scope.substitute(expr).isPresent()) {
            return Source.BORROWED;
        } else if (expr instanceof Expr.Read read) {
            return scope.ownership().sourceOf(read);
        } else if (expr instanceof Expr.InputTuple input) {
            return scope.sourceOf(input);
        } else if (Places.isPart(expr)) {
            return sourceOf(Places.whole(expr)).ofParts();
        } else if (sizes.hoistsConstants() && Hoisting.isConstant(expr)) {
            return Source.FROZEN;
        } else if (expr instanceof Expr.Call call) {
            return program.functions().returnsOwned(call.function()) ? Source.OWNED : Source.FROZEN;
        } else if (expr instanceof Expr.NativeCall
                || expr instanceof Expr.Mapped
                || expr instanceof Expr.Slice
                || (expr instanceof Expr.Cast cast
                        && !Casts.sharesParts(cast.operand().type(), cast.type()))) {
            return Source.OWNED;
        }
        return expr instanceof Expr.SubmissionValue ? Source.FROZEN : Source.BORROWED;
    }

    /** Copies a value as far as it takes to meet a need. */
    JavaExpr adapt(Type type, JavaExpr value, Source source, Need need) {
        return switch (source.copyFor(need)) {
            case NONE -> value;
            case SHALLOW -> value.call("shallowCopy");
            case DEEP -> types.values().copy(type, value);
        };
    }

    /** A binary or mapped operation whose left operand has been written already. */
    JavaExpr operate(Expr operation, JavaExpr left) {
        if (operation instanceof Expr.Mapped mapped) {
            return types.mapped().apply(mapped, left, read(mapped.right()));
        }
        Expr.Binary binary = (Expr.Binary) operation;
        Type type = binary.operator() == BinaryOperator.ADD
                ? binary.type()
                : binary.left().type();
        boolean isNonZero = type.isIntegral()
                && binary.right() instanceof Expr.Constant constant
                && constant.value() instanceof Number number
                && number.longValue() != 0;
        return types.operators().binary(binary.operator(), type, left, read(binary.right()), isNonZero);
    }

    /** What an operand needs so that it outlasts the evaluation of a later one. */
    static Need needBefore(Expr operand, Expr later) {
        return Carriers.isChangeable(operand.type()) && Places.changesAnything(later) ? Need.KEEP : Need.READ;
    }

    private JavaExpr inline(Expr expr, Need wanted) {
        Need need = Carriers.isChangeable(expr.type()) ? wanted : Need.READ;
        Optional<JavaExpr> substitute = scope.substitute(expr);
        if (substitute.isPresent()) {
            return adapt(expr.type(), substitute.get(), Source.BORROWED, need);
        } else if (new Literals(this).isWorthHoisting(expr, need)) {
            return adapt(expr.type(), program.constants().fieldFor(expr, program), Source.FROZEN, need);
        } else if (expr instanceof Expr.Constant || expr instanceof Expr.Default || Literals.isLiteral(expr)) {
            return new Literals(this).emit(expr, need);
        } else if (expr instanceof Expr.Conditional e) {
            return read(e.condition()).choose(emit(e.whenTrue(), need), emit(e.whenFalse(), need));
        } else if (expr instanceof Expr.OrElse e) {
            return orElse(e, need);
        } else if (expr instanceof Expr.Temporary e) {
            return emit(e.value(), need == Need.READ ? Need.KEEP : need);
        } else if (expr instanceof Expr.Cast e && Casts.sharesParts(e.operand().type(), e.type())) {
            return sharingCast(e, need);
        }
        JavaExpr value = compute(expr);
        return need == Need.READ ? value : adapt(expr.type(), value, sourceOf(expr), need);
    }

    private JavaExpr compute(Expr expr) {
        if (expr instanceof Expr.Read e) {
            return scope.variable(e.variable()).value();
        } else if (expr instanceof Expr.InputTuple e) {
            return scope.input(e).value();
        } else if (expr instanceof Expr.Attribute e) {
            return types.tuples().attribute((TupleType) e.tuple().type(), read(e.tuple()), e.index());
        } else if (expr instanceof Expr.Binary e && e.operator() == BinaryOperator.IN) {
            return membership(e.left(), e.right());
        } else if (expr instanceof Expr.Binary e && e.type() == Primitive.RSTRING) {
            return concatenation(e);
        } else if (expr instanceof Expr.Binary || expr instanceof Expr.Mapped) {
            List<Expr> operands = Exprs.operands(expr);
            return operate(expr, emit(operands.get(0), needBefore(operands.get(0), operands.get(1))));
        } else if (expr instanceof Expr.Unary e) {
            return types.operators().unary(e.operator(), e.type(), read(e.operand()));
        } else if (expr instanceof Expr.Index e) {
            return subscript(e);
        } else if (expr instanceof Expr.Slice e) {
            JavaExpr target = read(e.target());
            return types.collections()
                    .slice(e.target().type(), target, limit(e.from(), "0"), limit(e.to(), "Long.MAX_VALUE"));
        } else if (expr instanceof Expr.HasIndex e) {
            return types.collections().hasIndex(limit(e.index(), "0"), read(e.list()));
        } else if (expr instanceof Expr.Cast e) {
            return types.casts().cast(e.operand().type(), e.type(), read(e.operand()));
        } else if (expr instanceof Expr.Unwrap e) {
            return unwrap(e.type(), read(e.operand()));
        } else if (expr instanceof Expr.IsPresent e) {
            return read(e.operand()).infix("!=", "null");
        } else if (expr instanceof Expr.Step e) {
            return new Stores(this).stepValue(e);
        } else if (expr instanceof Expr.Call e) {
            return new Calls(this).call(e);
        } else if (expr instanceof Expr.NativeCall e) {
            return new Calls(this).callNative(e);
        }
        return fromContext(expr);
    }

    private JavaExpr subscript(Expr.Index element) {
        JavaExpr target = read(element.target());
        Type type = element.target().type();
        return scope.slotOf(element)
                .map(slot -> types.collections().valueAt((Type.MapType) type, target, slot))
                .orElseGet(() -> types.collections().subscript(type, target, index(element)));
    }

    private JavaExpr concatenation(Expr.Binary sum) {
        Deque<Expr> terms = new ArrayDeque<>(List.of(sum.left(), sum.right()));
        while (terms.getFirst() instanceof Expr.Binary inner
                && !sizes.isCut(inner)
                && scope.substitute(inner).isEmpty()) {
            terms.removeFirst();
            terms.addFirst(inner.right());
            terms.addFirst(inner.left());
        }
        List<JavaExpr> parts = terms.stream().map(this::read).toList();
        return parts.size() == 2
                ? parts.get(0).call("concat", parts.get(1))
                : JavaExpr.callStatic(ClassName.get(RString.class), "join", parts);
    }

    private JavaExpr fromContext(Expr expr) {
        if (expr instanceof Expr.CurrentPunctuation) {
            return scope.punctuation();
        } else if (expr instanceof Expr.SubmissionValue e) {
            String method = e.type() instanceof Type.ListType ? "submissionListValue" : "submissionValue";
            return scope.context().call(method, StringLiterals.of(e.qualifiedName()));
        } else if (expr instanceof Expr.ApplicationDirectory) {
            return JavaExpr.callStatic(
                    RString.class,
                    "of",
                    scope.context().call("applicationDirectory").call("toString"));
        }
        throw new IllegalArgumentException(expr.getClass().getSimpleName() + " has no value here: "
                + expr.span().text());
    }

    JavaExpr unwrap(Type type, JavaExpr optional) {
        return Carriers.unbox(type, JavaExpr.callStatic(OptionalType.class, "unwrap", optional));
    }

    /** A subscript as the collection takes it: a map's key, or else an int. */
    JavaExpr index(Expr.Index element) {
        return asSubscript(element, read(element.index()));
    }

    JavaExpr asSubscript(Expr.Index element, JavaExpr index) {
        return element.target().type() instanceof Type.MapType
                ? index
                : types.collections().position(element.index().type(), index);
    }

    private JavaExpr limit(@Nullable Expr limit, String absent) {
        return limit == null ? JavaExpr.number(absent) : types.collections().limit(limit.type(), read(limit));
    }

    /** Java evaluates the collection first, as it is the receiver of the call. */
    private JavaExpr membership(Expr element, Expr collection) {
        Optional<JavaExpr> tokenSlot = new Lookups(this).slotOfToken(element, collection);
        if (tokenSlot.isPresent()) {
            return tokenSlot.get().infix(">=", "0");
        }
        Lines before = new Lines();
        boolean orderShows = !Hoisting.isConstant(element)
                && !isTrivial(collection)
                && (!isTrivial(element) || Places.changesAnything(collection));
        JavaExpr sought = orderShows ? pin(element, needBefore(element, collection), "sought", before) : read(element);

        return JavaExpr.after(before, read(collection).call("contains", sought));
    }

    private JavaExpr orElse(Expr.OrElse expr, Need need) {
        Lines before = new Lines();
        Expr operand = expr.operand();
        JavaExpr optional = isTrivial(operand) ? read(operand) : pin(operand, Need.READ, "optional", before);
        JavaExpr present = Carriers.unbox(expr.type(), optional);
        if (need != Need.READ) {
            present = adapt(expr.type(), present, sourceOf(operand), need);
        }
        return JavaExpr.after(before, optional.infix("!=", "null").choose(present, emit(expr.fallback(), need)));
    }

    private JavaExpr sharingCast(Expr.Cast cast, Need need) {
        Optional<Expr.TupleLiteral> literal = asLiteral(cast);
        if (literal.isPresent()) {
            return new Literals(this).emit(literal.get(), need);
        }
        // Casts between tuples make a new shell, so the operand's attributes are all that is shared.
        JavaExpr operand = emit(cast.operand(), need.ofParts());
        return types.casts().cast(cast.operand().type(), cast.type(), operand);
    }

    /** A tuple literal with the value of the expression, where that spares making or copying a tuple. */
    Optional<Expr.TupleLiteral> asLiteral(Expr expr) {
        if (expr instanceof Expr.TupleLiteral literal) {
            return Optional.of(literal);
        }
        if (!(expr instanceof Expr.Cast cast
                && cast.type() instanceof TupleType to
                && cast.operand().type() instanceof TupleType from
                && to.size() <= Sizes.WIDEST_INLINE_CAST
                && Places.isPlace(cast.operand())
                && isTrivial(cast.operand()))) {
            return Optional.empty();
        }
        List<Expr> values = new ArrayList<>();
        for (TupleType.Attribute attribute : to.attributes()) {
            int index = from.indexOf(attribute.name());
            if (!from.attribute(index).type().equals(attribute.type())) {
                return Optional.empty();
            }
            values.add(new Expr.Attribute(attribute.type(), cast.operand(), index, cast.span()));
        }
        return Optional.of(new Expr.TupleLiteral(to, values, cast.span()));
    }
}
