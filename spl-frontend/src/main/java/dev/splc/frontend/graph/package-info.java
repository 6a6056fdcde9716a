/** The checked program: a flat, typed graph of primitive operators, divided into partitions. */
@NullMarked
package dev.splc.frontend.graph;

import org.jspecify.annotations.NullMarked;
