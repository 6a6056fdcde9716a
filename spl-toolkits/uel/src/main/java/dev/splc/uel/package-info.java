/** The toolkit {@code spl.uel}: trigger rules in the expression language UEL. */
@NullMarked
package dev.splc.uel;

import org.jspecify.annotations.NullMarked;
