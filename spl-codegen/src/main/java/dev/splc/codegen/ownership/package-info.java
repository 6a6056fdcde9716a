/** Decides where value semantics needs a copy, and where a parameter needs a reference. It writes no Java. */
@NullMarked
package dev.splc.codegen.ownership;

import org.jspecify.annotations.NullMarked;
