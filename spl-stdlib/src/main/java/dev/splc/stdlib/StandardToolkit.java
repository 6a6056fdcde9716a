package dev.splc.stdlib;

import dev.splc.codegen.spi.PrimitiveOperator;
import dev.splc.codegen.spi.Toolkit;
import dev.splc.frontend.source.SourceFile;
import dev.splc.stdlib.relational.filter.Filter;
import dev.splc.stdlib.relational.functor.Functor;
import dev.splc.stdlib.relational.punctor.Punctor;
import dev.splc.stdlib.utility.beacon.Beacon;
import dev.splc.stdlib.utility.custom.Custom;
import dev.splc.stdlib.utility.union.Union;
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
        operators.add(new Filter());
        operators.add(new Functor());
        operators.add(new Punctor());

        // spl.utility
        operators.add(new Beacon());
        operators.add(new Custom());
        operators.add(new Union());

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
