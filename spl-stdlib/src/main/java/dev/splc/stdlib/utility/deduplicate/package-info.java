/** The DeDuplicate operator. */
@NullMarked
package dev.splc.stdlib.utility.deduplicate;

import org.jspecify.annotations.NullMarked;
