/** What every part of a running application shares: its exception and the annotations that declare built-in functions. */
@NullMarked
package dev.splc.runtime;

import org.jspecify.annotations.NullMarked;
