/**
 * Rules and their triggering conditions. A condition becomes a tree of stages, in which matches flow from the event
 * bindings at the leaves to the rule at the root.
 */
@NullMarked
package dev.splc.vail.engine.rule;

import org.jspecify.annotations.NullMarked;
