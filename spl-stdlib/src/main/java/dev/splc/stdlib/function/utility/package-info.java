/** The functions of spl.utility: printing, logging, metrics, number text, and what an operator can ask about its run. */
@NullMarked
package dev.splc.stdlib.function.utility;

import org.jspecify.annotations.NullMarked;
