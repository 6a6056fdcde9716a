package dev.splc.frontend.check.scope;

import dev.splc.frontend.ast.Definition;
import dev.splc.frontend.ast.Expression;
import dev.splc.frontend.check.CheckCode;
import dev.splc.frontend.check.Lazy;
import dev.splc.frontend.ir.Expr;
import dev.splc.frontend.ir.Variable;
import dev.splc.frontend.model.OperatorModel;
import dev.splc.frontend.type.TupleType;
import dev.splc.frontend.type.Type;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** What a name stands for. SPL has one name space for all kinds of thing. */
public sealed interface Symbol {
    /** For messages: "a type", "a stream". */
    String kind();

    /** A built-in or defined type; {@code enums} are those written in its definition. */
    record TypeName(Lazy<Type> type, List<Type.EnumType> enums) implements Symbol {
        public TypeName(Type type) {
            this(Lazy.known(type), List.of());
        }

        @Override
        public String kind() {
            return "a type";
        }
    }

    record Enumerator(Type.EnumType type, int position) implements Symbol {
        @Override
        public String kind() {
            return "an enum value";
        }
    }

    record Local(Variable variable) implements Symbol {
        @Override
        public String kind() {
            return "a variable";
        }
    }

    /** A name for an expression: a constant, or the read of a shared variable. */
    record Value(Lazy<Expr> value) implements Symbol {
        @Override
        public String kind() {
            return "a constant";
        }
    }

    /** An input attribute. Which port has it is decided where the expression ends up. */
    record InputAttribute() implements Symbol {
        @Override
        public String kind() {
            return "an attribute";
        }
    }

    /** A stream; inside a composite, one of its input ports may stand for several. */
    record StreamName(Lazy<TupleType> type, List<StreamNode> streams) implements Symbol {
        @Override
        public String kind() {
            return "a stream";
        }
    }

    /** An input of the invocation at hand, by stream name or alias. */
    record InputName(PortShape port) implements Symbol {
        @Override
        public String kind() {
            return "an input port";
        }
    }

    record OutputName(int index, TupleType type) implements Symbol {
        @Override
        public String kind() {
            return "an output port";
        }
    }

    record InstanceName() implements Symbol {
        @Override
        public String kind() {
            return "an operator instance";
        }
    }

    record Functions(List<Callable> overloads) implements Symbol {
        @Override
        public String kind() {
            return "a function";
        }
    }

    /** {@code statics} holds the composite's static types and variables, and lies inside its file's scope. */
    record Composite(Definition.Composite definition, String namespace, Scope statics) implements Symbol {
        public String qualifiedName() {
            return (namespace.isEmpty() ? "" : namespace + "::")
                    + definition.name().text();
        }

        @Override
        public String kind() {
            return "a composite";
        }
    }

    record PrimitiveOperator(OperatorModel model) implements Symbol {
        @Override
        public String kind() {
            return "an operator";
        }
    }

    /**
     * A composite's parameter. Its values are checked at each use, with their names resolved in {@code scope}.
     *
     * @param required the T of {@code expression<T>}
     * @param onUse tells the composite that the values have been checked
     */
    record Actual(
            String name,
            Definition.Mode mode,
            List<Expression> values,
            Scope scope,
            @Nullable Lazy<Type> required,
            Runnable onUse)
            implements Symbol {
        @Override
        public String kind() {
            return "a parameter of mode `" + mode.name().toLowerCase(Locale.ROOT) + "`";
        }
    }

    /** A name whose every use is an error. */
    record Refused(CheckCode code, String reason) implements Symbol {
        @Override
        public String kind() {
            return "not available";
        }
    }

    /** A name whose declaration is wrong or cannot be known; its uses go unchecked. */
    record Unknown() implements Symbol {
        @Override
        public String kind() {
            return "unknown";
        }
    }
}
