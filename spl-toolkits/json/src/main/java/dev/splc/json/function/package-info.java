/** The native functions of {@code com.ibm.streamsx.json}. */
@NullMarked
package dev.splc.json.function;

import org.jspecify.annotations.NullMarked;
