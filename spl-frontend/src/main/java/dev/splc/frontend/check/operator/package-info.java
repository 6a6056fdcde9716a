/** Checks invocations of primitive operators against their models, and the graph that they form. */
@NullMarked
package dev.splc.frontend.check.operator;

import org.jspecify.annotations.NullMarked;
