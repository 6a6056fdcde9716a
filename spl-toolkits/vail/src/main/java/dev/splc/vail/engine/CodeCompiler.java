package dev.splc.vail.engine;

import dev.splc.vail.resource.ResourceKind;

/** Compiles the text of a rule or procedure made at run time. */
public interface CodeCompiler {
    /** Defines in the engine what the text declares, or throws a {@link VailError}. */
    void compile(Engine engine, ResourceKind kind, String text);
}
