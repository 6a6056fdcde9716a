/** Run-time readers that cut a byte stream into records. Generated subclasses fill the attributes. */
@NullMarked
package dev.splc.stdlib.format.read;

import org.jspecify.annotations.NullMarked;
