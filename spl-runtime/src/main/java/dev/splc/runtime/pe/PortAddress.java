package dev.splc.runtime.pe;

/** An input port anywhere in the application, by the index of its operator and its own. */
public record PortAddress(int operator, int port) {}
