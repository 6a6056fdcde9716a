/** What the generated Java of MQTTSource and MQTTSink calls. */
@NullMarked
package dev.splc.mqtt.run;

import org.jspecify.annotations.NullMarked;
