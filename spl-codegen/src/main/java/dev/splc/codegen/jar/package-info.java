/** From generated Java to class files, and from those to a runnable jar. */
@NullMarked
package dev.splc.codegen.jar;

import org.jspecify.annotations.NullMarked;
