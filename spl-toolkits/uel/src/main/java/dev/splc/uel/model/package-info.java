/** Checked UEL: typed, with every conversion and every test for null explicit. */
@NullMarked
package dev.splc.uel.model;

import org.jspecify.annotations.NullMarked;
