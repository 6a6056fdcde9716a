package dev.splc.stdlib;

import dev.splc.codegen.spi.PrimitiveOperator;
import dev.splc.codegen.spi.Toolkit;
import dev.splc.frontend.source.SourceFile;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;

/** Registers the standard operators, functions and types. */
public final class StandardToolkit implements Toolkit {
    @Override
    public List<PrimitiveOperator> operators() {
        List<PrimitiveOperator> operators = new ArrayList<>();
        // spl.adapter

        // spl.relational

        // spl.utility

        return operators;
    }

    @Override
    public List<Class<?>> functionClasses() {
        List<Class<?>> classes = new ArrayList<>();
        return classes;
    }

    @Override
    public List<SourceFile> sources() {
        return List.of(source("Sys.spl"));
    }

    private static SourceFile source(String name) {
        try (InputStream text = Objects.requireNonNull(StandardToolkit.class.getResourceAsStream(name), name)) {
            return new SourceFile("spl/" + name, new String(text.readAllBytes(), StandardCharsets.UTF_8));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
