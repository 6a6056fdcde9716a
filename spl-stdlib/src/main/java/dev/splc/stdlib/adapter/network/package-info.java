/** What the TCP and UDP operators share: addresses, connections, TLS, and the parameters for them. */
@NullMarked
package dev.splc.stdlib.adapter.network;

import org.jspecify.annotations.NullMarked;
