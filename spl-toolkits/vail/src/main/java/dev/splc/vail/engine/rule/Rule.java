package dev.splc.vail.engine.rule;

import dev.splc.vail.data.Condition;
import dev.splc.vail.engine.Origin;
import dev.splc.vail.resource.Names;
import dev.splc.vail.value.Json;
import java.util.Locale;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * One version of a compiled rule.
 *
 * @param version empty if it has none
 * @param trigger for a before rule, a binding of the operation's event path
 * @param activation what this node must satisfy for the rule to be active
 */
public record Rule(
        Origin origin,
        String version,
        boolean isBeforeRule,
        Trigger trigger,
        int slots,
        @Nullable EventTest selection,
        Condition activation,
        RuleBody body,
        @Nullable RuleBody timeout) {
    public static Builder named(String name, String file, int line) {
        return new Builder(new Origin(name, file, line, "", null));
    }

    /** With its version, as {@code name:version}. */
    public String fullName() {
        return version.isEmpty() ? origin.name() : origin.name() + ":" + version;
    }

    String shape() {
        return (isBeforeRule ? "BEFORE " : "") + trigger.shape();
    }

    /** Collects the parts of a declaration; {@link #body} comes last. */
    public static final class Builder {
        private Origin origin;
        private String version = "";
        private boolean isBeforeRule;
        private @Nullable Trigger trigger;
        private int slots = 1;
        private @Nullable EventTest selection;
        private Condition activation = Condition.always();
        private @Nullable RuleBody timeout;

        private Builder(Origin origin) {
            this.origin = origin;
        }

        public Builder inPackage(String name) {
            origin = origin.inPackage(name);
            return this;
        }

        /** Makes it an event handler of the service. */
        public Builder inService(String name) {
            origin = origin.inService(name);
            return this;
        }

        public Builder version(String text) {
            version = text;
            return this;
        }

        public Builder selectedWhen(EventTest criteria) {
            selection = criteria;
            return this;
        }

        /** A query as an object, or as the JSON text of one. */
        public Builder activationConstraint(@Nullable Object query) {
            activation = Condition.fromQuery(query instanceof String text ? Json.parse(text) : query);
            return this;
        }

        public Builder when(Trigger condition, int slotCount) {
            trigger = condition;
            slots = slotCount;
            return this;
        }

        /** The body finds the instance in slot 0, and gives the instance to use or null to cancel. */
        public Builder before(String operation, String type) {
            isBeforeRule = true;
            return when(Trigger.event(Names.typeEventPath(type, operation.toLowerCase(Locale.ROOT)), 0, null), 1);
        }

        public Builder onTimeout(RuleBody statements) {
            timeout = statements;
            return this;
        }

        public Rule body(RuleBody statements) {
            Trigger condition = Objects.requireNonNull(trigger, "a rule needs when() or before()");
            return new Rule(
                    origin, version, isBeforeRule, condition, slots, selection, activation, statements, timeout);
        }
    }
}
