/** The functions of spl.XML. */
@NullMarked
package dev.splc.stdlib.function.xml;

import org.jspecify.annotations.NullMarked;
