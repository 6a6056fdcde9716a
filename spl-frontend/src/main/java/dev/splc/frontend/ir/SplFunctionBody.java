package dev.splc.frontend.ir;

/** A function written in SPL. */
public record SplFunctionBody(Signature signature, Stmt.Block body) {}
