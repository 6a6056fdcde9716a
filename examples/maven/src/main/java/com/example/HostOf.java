package com.example;

import dev.splc.runtime.SplNamespace;
import dev.splc.runtime.toolkit.JavaOperator;
import dev.splc.runtime.toolkit.Row;
import dev.splc.runtime.toolkit.SplOperator;
import java.net.URI;
import java.net.URISyntaxException;

/** Turns a {@code url} into its {@code host}. */
@SplNamespace("web")
@SplOperator
public final class HostOf extends JavaOperator {
    @Override
    protected void onTuple(int port, Row row) throws URISyntaxException {
        submit(0, newRow(0).set("host", new URI(row.getString("url")).getHost()));
    }
}
