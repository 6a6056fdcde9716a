/** The syntax tree of VAIL. */
@NullMarked
package dev.splc.vail.ast;

import org.jspecify.annotations.NullMarked;
