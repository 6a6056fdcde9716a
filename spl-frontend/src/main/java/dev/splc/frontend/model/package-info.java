/** Declarative descriptions of primitive operators. The checker knows operators through these alone. */
@NullMarked
package dev.splc.frontend.model;

import org.jspecify.annotations.NullMarked;
