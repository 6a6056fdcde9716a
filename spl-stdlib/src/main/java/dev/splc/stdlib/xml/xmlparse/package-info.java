/** The model and the generator of the XMLParse operator. */
@NullMarked
package dev.splc.stdlib.xml.xmlparse;

import org.jspecify.annotations.NullMarked;
