/** The interface through which toolkits, the standard one included, add operators and functions. */
@NullMarked
package dev.splc.codegen.spi;

import org.jspecify.annotations.NullMarked;
