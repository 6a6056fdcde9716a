/** The predicates of Import's subscriptions and filters and of {@code evalPredicate}, which arrive as text at run time. */
@NullMarked
package dev.splc.stdlib.predicate;

import org.jspecify.annotations.NullMarked;
