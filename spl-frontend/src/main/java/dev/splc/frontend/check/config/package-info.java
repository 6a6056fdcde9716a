/** Config clauses and annotations. */
@NullMarked
package dev.splc.frontend.check.config;

import org.jspecify.annotations.NullMarked;
