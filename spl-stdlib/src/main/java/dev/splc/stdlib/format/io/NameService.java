package dev.splc.stdlib.format.io;

import dev.splc.runtime.SplException;
import java.net.InetSocketAddress;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/** The addresses that the operators of one run have registered under the parameter {@code name}. */
public final class NameService {
    private final Map<String, InetSocketAddress> addresses = new ConcurrentHashMap<>();

    public void register(String protocol, String name, InetSocketAddress address) {
        if (addresses.putIfAbsent(protocol + ":" + name, address) != null) {
            throw new SplException("another " + protocol + " operator already has the name \"" + name + "\"");
        }
    }

    public @Nullable InetSocketAddress find(String protocol, String name) {
        return addresses.get(protocol + ":" + name);
    }
}
