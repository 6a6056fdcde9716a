package dev.splc.stdlib.utility.split;

import dev.splc.runtime.SplException;
import dev.splc.runtime.collection.SetType;
import dev.splc.runtime.collection.SplSet;
import dev.splc.runtime.pe.OperatorContext;
import dev.splc.runtime.text.TextReader;
import dev.splc.runtime.value.LongType;
import dev.splc.runtime.value.RString;
import dev.splc.runtime.value.RStringType;
import dev.splc.runtime.value.ValueType;
import dev.splc.stdlib.format.io.IoErrors;
import dev.splc.stdlib.format.read.DecodingInput;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The ports that a Split's file gives for each key. */
public final class RouteFile<K> {
    private final Path path;
    private final ValueType<K> keyType;
    private final int portCount;
    private final SplSet<K> keys;
    private final List<int[]> portsBySlot = new ArrayList<>();
    private int @Nullable [] fallback;

    public RouteFile(OperatorContext context, RString name, ValueType<K> keyType, int portCount) {
        this.path = context.resolveData(name.toString());
        this.keyType = keyType;
        this.portCount = portCount;
        this.keys = new SplSet<>(new SetType<>(keyType));
        try (InputStream file = Files.newInputStream(path)) {
            readLines(new DecodingInput(file, null).readAllBytes());
        } catch (IOException e) {
            throw IoErrors.cannot("read", path, e);
        }
    }

    public SplSet<K> keys() {
        return keys;
    }

    /** The ports of a slot of {@link #keys}. For -1 they are those of the default line, or null without one. */
    public int @Nullable [] portsAt(int slot) {
        return slot < 0 ? fallback : portsBySlot.get(slot);
    }

    public SplException unknown(K key) {
        return new SplException(
                "the key " + keyType.describe(key) + " is not in " + path + ", which has no default line");
    }

    private void readLines(byte[] text) {
        int start = 0;
        for (int line = 1; start < text.length; line++) {
            int end = start;
            while (end < text.length && text[end] != '\n' && text[end] != '\r') {
                end++;
            }
            try {
                readLine(text, new TextReader(text, start, end));
            } catch (SplException e) {
                throw new SplException(path + ":" + line + ": " + e.getMessage(), e);
            }
            start = end + (end + 1 < text.length && text[end] == '\r' && text[end + 1] == '\n' ? 2 : 1);
        }
    }

    private void readLine(byte[] text, TextReader in) {
        in.skipWhitespace();
        if (in.atEnd() || in.peek() == '#') {
            return;
        }
        if (acceptDefault(in)) {
            if (fallback != null) {
                throw new SplException("this is a second default line");
            }
            fallback = readPorts(in);
            return;
        }
        boolean unquoted = keyType instanceof RStringType && in.peek() != '"' && in.peek() != '\'';
        K key = unquoted ? keyType.parse(readUnquoted(text, in)) : keyType.read(in);
        if (keys.contains(key)) {
            throw new SplException("the key " + keyType.describe(key) + " is given twice");
        }
        keys.add(key);
        portsBySlot.add(readPorts(in));
    }

    private static boolean acceptDefault(TextReader in) {
        int start = in.position();
        if (in.acceptWord("default")) {
            in.skipWhitespace();
            if (in.atEnd() || in.peek() == ',') {
                return true;
            }
        }
        in.moveTo(start);
        return false;
    }

    private static RString readUnquoted(byte[] text, TextReader in) {
        int start = in.position();
        int end = start;
        for (int next = start; !in.atEnd() && in.peek() != ','; in.moveTo(++next)) {
            if (text[next] != ' ' && text[next] != '\t') {
                end = next + 1;
            }
        }
        return RString.of(text, start, end);
    }

    private int[] readPorts(TextReader in) {
        int[] ports = {};
        do {
            in.expect(',');
            ports = Arrays.copyOf(ports, ports.length + 1);
            ports[ports.length - 1] = Ports.ofSigned(LongType.INT64.readLong(in), portCount);
            in.skipWhitespace();
        } while (!in.atEnd() && in.peek() != '#');
        return ports;
    }
}
