package dev.splc.codegen.expression;

import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.TypeName;
import dev.splc.codegen.ownership.Need;
import dev.splc.codegen.ownership.Places;
import dev.splc.codegen.ownership.Source;
import dev.splc.codegen.syntax.JavaExpr;
import dev.splc.codegen.syntax.Lines;
import dev.splc.codegen.types.Carriers;
import dev.splc.codegen.types.CollectionCode;
import dev.splc.codegen.types.JavaTypes;
import dev.splc.codegen.types.Operators;
import dev.splc.frontend.ir.Expr;
import dev.splc.frontend.ir.Exprs;
import dev.splc.frontend.type.TupleType;
import dev.splc.frontend.type.Type;
import java.util.Optional;

/** Writes assignments, compound assignments, {@code ++} and {@code --}, and the places that they change. */
final class Stores {
    /** How often a place is used, and what can happen in between. */
    enum Use {
        /** Once, at once. */
        ONCE,
        /** Read and then written, with no change in between: its container is looked up once. */
        TWICE,
        /** Later, or repeatedly: its subscripts are evaluated now, and the path is followed at each use. */
        LATER
    }

    private final Expressions expressions;
    private final JavaTypes types;
    private final Scope scope;

    Stores(Expressions expressions) {
        this.expressions = expressions;
        this.types = expressions.types();
        this.scope = expressions.scope();
    }

    CodeBlock assign(Expr.Assign assign) {
        Expr target = assign.target();
        boolean interferes =
                Places.isPart(target) && (Places.changesAnything(target) || Places.changesAnything(assign.value()));
        Use use = interferes ? Use.LATER : Use.ONCE;
        Lines lines = new Lines();
        Place.Store store = target instanceof Expr.Index entry
                        && entry.target().type() instanceof Type.MapType map
                        && scope.slotOf(entry).isEmpty()
                ? insertion(entry, map, use, lines)
                : place(target, use, lines).store();
        Need need = scope.ownership().needOf(target);
        JavaExpr value = interferes
                ? expressions.pin(assign.value(), need, "value", lines)
                : expressions.emit(assign.value(), need);
        return lines.add(store.of(value)).build();
    }

    CodeBlock update(Expr.Update update) {
        boolean interferes = Places.changesAnything(update.operation());
        Lines lines = new Lines();
        Place place = place(update.target(), interferes ? Use.LATER : Use.TWICE, lines);
        Type type = update.target().type();
        JavaExpr old = interferes ? types.values().copy(type, place.value()) : place.value();
        JavaExpr value = applied(update.operation(), update.target(), old);
        if (interferes) {
            value = expressions.temporary(type, "value", value, lines);
        }
        return lines.add(place.store().of(value)).build();
    }

    CodeBlock step(Expr.Step step) {
        Lines lines = new Lines();
        Place place = place(step.target(), Use.TWICE, lines);
        if (isJavaStep(step, place)) {
            return lines.run(javaStep(step, place)).build();
        }
        return lines.add(place.store().of(types.operators().step(step.type(), place.value(), step.increment())))
                .build();
    }

    JavaExpr stepValue(Expr.Step step) {
        Lines lines = new Lines();
        Place place = place(step.target(), Use.TWICE, lines);
        if (isJavaStep(step, place)) {
            return JavaExpr.after(lines, javaStep(step, place));
        }
        JavaExpr before = expressions.temporary(step.type(), "before", place.value(), lines);
        JavaExpr stepped = types.operators().step(step.type(), before, step.increment());
        JavaExpr after = expressions.temporary(step.type(), "after", stepped, lines);
        return JavaExpr.after(lines.add(place.store().of(after)), step.prefix() ? after : before);
    }

    /** Adds to the lines what must be evaluated before the place is used. */
    Place place(Expr target, Use use, Lines lines) {
        Optional<JavaExpr> substitute = scope.substitute(target);
        if (substitute.isPresent()) {
            return Place.variable(substitute.get());
        } else if (target instanceof Expr.Read read) {
            return scope.variable(read.variable());
        } else if (target instanceof Expr.InputTuple input) {
            return scope.input(input);
        } else if (target instanceof Expr.Attribute attribute) {
            JavaExpr tuple = container(attribute.tuple(), use, lines);
            TupleType type = (TupleType) attribute.tuple().type();
            return Place.variable(types.tuples().attribute(type, tuple, attribute.index()));
        } else if (target instanceof Expr.Unwrap unwrap) {
            Place optional = place(unwrap.operand(), use == Use.ONCE ? Use.TWICE : use, lines);
            JavaExpr present = expressions.unwrap(unwrap.type(), optional.value());
            Place.Store store = value -> new Lines()
                    .run(present)
                    .add(optional.store().of(Carriers.box(unwrap.type(), value)))
                    .build();
            return new Place(present, store, false, null);
        }
        return element((Expr.Index) target, use, lines);
    }

    private Place element(Expr.Index element, Use use, Lines lines) {
        CollectionCode collections = types.collections();
        Type type = element.target().type();
        JavaExpr container = container(element.target(), use, lines);
        Optional<JavaExpr> found = scope.slotOf(element);
        if ((use == Use.TWICE || found.isPresent()) && type instanceof Type.MapType map) {
            JavaExpr slot = found.orElseGet(() -> lines.declare(
                    TypeName.INT,
                    scope.name("slot"),
                    CollectionCode.requireSlot(container, expressions.index(element))));
            return Place.accessed(
                    collections.valueAt(map, container, slot),
                    value -> collections.setValueAt(map, container, slot, value));
        }
        JavaExpr index = subscript(element, use, lines);
        return Place.accessed(
                collections.subscriptForUpdate(type, container, index),
                value -> collections.replace(type, container, index, value));
    }

    /** Like a place's store, but a missing key is inserted, after the value has been evaluated. */
    private Place.Store insertion(Expr.Index entry, Type.MapType type, Use use, Lines lines) {
        JavaExpr map = container(entry.target(), use, lines);
        JavaExpr key = subscript(entry, use, lines);
        boolean isBorrowed = use == Use.ONCE
                && Carriers.isChangeable(type.key())
                && expressions.sourceOf(entry.index()).copyFor(Need.KEEP) != Source.Copy.NONE;
        return value -> new Lines()
                .run(
                        isBorrowed
                                ? types.collections().putCopyingKey(type, map, key, value)
                                : types.collections().put(type, map, key, value))
                .build();
    }

    private JavaExpr container(Expr whole, Use use, Lines lines) {
        JavaExpr value =
                place(whole, use == Use.LATER ? Use.LATER : Use.ONCE, lines).value();
        return use == Use.TWICE && !expressions.isTrivial(whole)
                ? expressions.temporary(whole.type(), "container", value, lines)
                : value;
    }

    private JavaExpr subscript(Expr.Index element, Use use, Lines lines) {
        Expr index = element.index();
        if (use == Use.ONCE || (use == Use.TWICE && expressions.isTrivial(index))) {
            return expressions.index(element);
        }
        return expressions.asSubscript(element, expressions.pin(index, Need.KEEP, "index", lines));
    }

    /** The operation of a compound assignment, with the old value where the target stands in it. */
    private JavaExpr applied(Expr operation, Expr target, JavaExpr old) {
        if (operation instanceof Expr.Cast cast) {
            return types.casts().cast(cast.operand().type(), cast.type(), applied(cast.operand(), target, old));
        } else if (operation instanceof Expr.Binary || operation instanceof Expr.Mapped) {
            return expressions.operate(
                    operation, applied(Exprs.operands(operation).get(0), target, old));
        }
        return old;
    }

    private static boolean isJavaStep(Expr.Step step, Place place) {
        return place.isVariable() && Operators.usesJavaArithmetic(step.type());
    }

    private static JavaExpr javaStep(Expr.Step step, Place place) {
        String operator = step.increment() ? "++" : "--";
        return step.prefix()
                ? place.value().prefix(operator)
                : new JavaExpr(CodeBlock.of("$L$L", place.value().operand(), operator), JavaExpr.Precedence.PREFIX);
    }
}
