/** Decides which operators run together in one processing element. */
@NullMarked
package dev.splc.frontend.plan;

import org.jspecify.annotations.NullMarked;
