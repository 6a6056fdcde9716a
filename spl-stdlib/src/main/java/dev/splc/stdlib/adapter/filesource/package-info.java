/** The operator FileSource. */
@NullMarked
package dev.splc.stdlib.adapter.filesource;

import org.jspecify.annotations.NullMarked;
