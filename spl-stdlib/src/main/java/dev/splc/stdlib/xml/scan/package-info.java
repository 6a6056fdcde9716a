/** The run-time side of XMLParse: from bytes, through the events of a parser, to the actions at paths. */
@NullMarked
package dev.splc.stdlib.xml.scan;

import org.jspecify.annotations.NullMarked;
