/** Run-time byte streams beneath the formats: compression, encodings, and the adapters' view of their host. */
@NullMarked
package dev.splc.stdlib.format.io;

import org.jspecify.annotations.NullMarked;
