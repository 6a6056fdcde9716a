/** The operator DirectoryScan. */
@NullMarked
package dev.splc.stdlib.adapter.directoryscan;

import org.jspecify.annotations.NullMarked;
