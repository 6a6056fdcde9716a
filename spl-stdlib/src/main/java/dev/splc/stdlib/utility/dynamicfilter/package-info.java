/** The DynamicFilter operator. */
@NullMarked
package dev.splc.stdlib.utility.dynamicfilter;

import org.jspecify.annotations.NullMarked;
