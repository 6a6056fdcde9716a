/** The definitions of types, topics, sources, services and nodes, read from JSON objects, and their names. */
@NullMarked
package dev.splc.vail.resource;

import org.jspecify.annotations.NullMarked;
