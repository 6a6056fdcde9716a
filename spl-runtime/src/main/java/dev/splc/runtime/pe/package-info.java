/**
 * Processing elements and their operators: what generated code extends and calls, independent of any host.
 *
 * <p>Start with {@code Application}, {@code ProcessingElement} and {@code Operator}. A stream runs from an {@code OutputPort} to
 * an {@code InputPort}, through a {@code Route} if it leaves its element. An operator reaches the rest, such as {@code Metrics} and
 * {@code Recovery}, through its {@code OperatorContext}. A host implements {@code Host}.
 */
@NullMarked
package dev.splc.runtime.pe;

import org.jspecify.annotations.NullMarked;
