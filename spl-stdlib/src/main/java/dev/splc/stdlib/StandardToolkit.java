package dev.splc.stdlib;

import dev.splc.codegen.spi.PrimitiveOperator;
import dev.splc.codegen.spi.Toolkit;
import dev.splc.frontend.source.SourceFile;
import dev.splc.stdlib.function.collection.CollectionFunctions;
import dev.splc.stdlib.function.collection.ListEditFunctions;
import dev.splc.stdlib.function.collection.ListSearchFunctions;
import dev.splc.stdlib.function.collection.ListSelectionFunctions;
import dev.splc.stdlib.function.collection.MapFunctions;
import dev.splc.stdlib.function.collection.OrderFunctions;
import dev.splc.stdlib.function.collection.SequenceFunctions;
import dev.splc.stdlib.function.collection.SetFunctions;
import dev.splc.stdlib.function.string.EncodingFunctions;
import dev.splc.stdlib.function.string.PerlRegexFunctions;
import dev.splc.stdlib.function.string.PosixRegexFunctions;
import dev.splc.stdlib.function.string.StringFunctions;
import dev.splc.stdlib.function.string.StringSearchFunctions;
import dev.splc.stdlib.function.string.TokenFunctions;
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
        // spl.collection
        classes.add(CollectionFunctions.class);
        classes.add(ListEditFunctions.class);
        classes.add(ListSearchFunctions.class);
        classes.add(ListSelectionFunctions.class);
        classes.add(MapFunctions.class);
        classes.add(OrderFunctions.class);
        classes.add(SequenceFunctions.class);
        classes.add(SetFunctions.class);

        // spl.string
        classes.add(EncodingFunctions.class);
        classes.add(PerlRegexFunctions.class);
        classes.add(PosixRegexFunctions.class);
        classes.add(StringFunctions.class);
        classes.add(StringSearchFunctions.class);
        classes.add(TokenFunctions.class);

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
