/** The toolkit {@code com.ibm.streamsx.kafka}: the models and generators of its operators. */
@NullMarked
package dev.splc.kafka;

import org.jspecify.annotations.NullMarked;
