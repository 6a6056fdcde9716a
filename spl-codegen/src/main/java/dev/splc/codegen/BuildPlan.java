package dev.splc.codegen;

import dev.splc.frontend.graph.Program;

/**
 * What a compilation decided.
 *
 * @param text the PEs, threads and resolved config options, for people to read
 */
public record BuildPlan(Program program, String text) {}
