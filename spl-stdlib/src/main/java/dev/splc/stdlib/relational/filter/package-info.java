/** The Filter operator. */
@NullMarked
package dev.splc.stdlib.relational.filter;

import org.jspecify.annotations.NullMarked;
