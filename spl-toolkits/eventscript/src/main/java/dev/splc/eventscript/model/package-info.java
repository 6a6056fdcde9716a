/** A checked script: every name resolved, every value typed and every conversion explicit. */
@NullMarked
package dev.splc.eventscript.model;

import org.jspecify.annotations.NullMarked;
