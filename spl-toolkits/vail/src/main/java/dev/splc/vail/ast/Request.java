package dev.splc.vail.ast;

import dev.splc.frontend.source.Span;
import dev.splc.vail.ast.Expression.Arguments;
import dev.splc.vail.ast.Expression.Named;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The statements that PROCESSED BY can send to other nodes. */
public sealed interface Request {
    /** The shape is null if the context decides. */
    record Select(@Nullable Shape shape, List<Binding> bindings, boolean fromSource, Target target, Clauses clauses)
            implements Request {}

    record Write(Change change, Target type, Expression values, Clauses clauses) implements Request {}

    record Delete(Target type, Clauses clauses) implements Request {}

    record Publish(
            Expression message,
            Channel channel,
            Target target,
            @Nullable Expression schedule,
            @Nullable Expression using)
            implements Request {}

    /** The procedure is null for {@code *}. */
    record Execute(boolean async, @Nullable Target procedure, Arguments arguments, Clauses clauses)
            implements Request {}

    /** CREATE or ALTER. */
    record Create(Resource resource, Expression definition, Clauses clauses) implements Request {}

    record Drop(Resource resource, Target target) implements Request {}

    enum Shape {
        SEQUENCE,
        ARRAY,
        ONE,
        EXACTLY_ONE
    }

    enum Change {
        INSERT,
        UPDATE,
        UPSERT,
        DELETE
    }

    enum Channel {
        TOPIC,
        SERVICE,
        SOURCE
    }

    enum Resource {
        RULE,
        PROCEDURE,
        TYPE,
        TOPIC,
        SOURCE,
        NODE
    }

    enum NodeCount {
        ANY,
        ONE,
        EXACTLY_ONE,
        AT_LEAST_ONE
    }

    /** The resource that a request is about. */
    sealed interface Target {
        record Fixed(Word name) implements Target {}

        record Computed(Expression name) implements Target {}
    }

    record Binding(Word name, @Nullable Expression value) {}

    record SortKey(Word property, boolean descending) {}

    record Clauses(List<Named> options, @Nullable Expression where, List<Word> groupBy, List<SortKey> orderBy) {}

    /** PROCESSED BY. The nodes are null for ALL. */
    record Remote(
            NodeCount count,
            @Nullable Expression nodes,
            @Nullable Word context,
            @Nullable Expression within,
            Span span) {
        public boolean isSingleton() {
            return count == NodeCount.ONE || count == NodeCount.EXACTLY_ONE;
        }
    }

    record Processing(@Nullable Expression until, List<Statement> body, Span span) {}

    record Handler(Word error, List<Statement> body, Span span) {}
}
