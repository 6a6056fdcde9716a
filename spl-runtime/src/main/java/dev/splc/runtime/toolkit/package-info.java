/** What users write their own operators with, in the reflective style, and what toolkits need at run time. */
@NullMarked
package dev.splc.runtime.toolkit;

import org.jspecify.annotations.NullMarked;
