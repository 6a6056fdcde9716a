/** Programs on Flink. Its jars are not on the tests' class path, which would slow every compilation. */
package dev.splc.e2e.flink;
