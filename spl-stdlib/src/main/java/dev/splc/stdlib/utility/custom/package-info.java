/** The Custom operator. */
@NullMarked
package dev.splc.stdlib.utility.custom;

import org.jspecify.annotations.NullMarked;
