package dev.splc.codegen.pe;

/** A stream's way from one output port to one input port, by the indices of operators and ports. */
record Edge(int from, int fromPort, int to, int toPort) {}
