/** The toolkit {@code com.ibm.streamsx.mqtt}: the models and generators of its operators. */
@NullMarked
package dev.splc.mqtt;

import org.jspecify.annotations.NullMarked;
