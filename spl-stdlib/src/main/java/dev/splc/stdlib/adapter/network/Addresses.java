package dev.splc.stdlib.adapter.network;

import dev.splc.runtime.SplException;
import dev.splc.runtime.value.RString;
import dev.splc.stdlib.format.io.IoErrors;
import java.io.IOException;
import java.net.Inet4Address;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.NetworkInterface;
import java.net.SocketException;
import java.net.UnknownHostException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The values of the parameters {@code port}, {@code address} and {@code interface}. */
public final class Addresses {
    private static final int HIGHEST_PORT = 65_535;
    private static final Path SERVICES = Path.of("/etc/services");

    private Addresses() {}

    public static int port(int number) {
        if (number < 0 || number > HIGHEST_PORT) {
            throw new SplException("a port is at most " + HIGHEST_PORT + ", not " + Integer.toUnsignedString(number));
        }
        return number;
    }

    /** A number, or the name of a service. */
    public static int port(RString service, String protocol) {
        String name = service.toString().strip();
        if (name.matches("[0-9]{1,9}")) {
            return port(Integer.parseInt(name));
        }
        try {
            for (String line : Files.readAllLines(SERVICES, StandardCharsets.ISO_8859_1)) {
                List<String> words =
                        List.of(line.replaceFirst("#.*", "").strip().split("\\s+", -1));
                if (words.size() > 1 && words.get(1).matches("[0-9]{1,5}/" + protocol) && words.contains(name)) {
                    return port(Integer.parseInt(words.get(1).replace("/" + protocol, "")));
                }
            }
        } catch (IOException e) {
            throw IoErrors.cannot("look up the port \"" + name + "\" in", SERVICES, e);
        }
        throw new SplException("the port \"" + name + "\" is neither a number nor a service in " + SERVICES);
    }

    public static InetAddress host(RString name) {
        try {
            return InetAddress.getByName(name.toString());
        } catch (UnknownHostException e) {
            throw new SplException("the address \"" + name + "\" is unknown", e);
        }
    }

    /** A network interface, by its name or one of its addresses. */
    public static NetworkInterface networkInterface(RString name) {
        try {
            for (NetworkInterface candidate : Collections.list(NetworkInterface.getNetworkInterfaces())) {
                if (candidate.getName().equals(name.toString())
                        || candidate.inetAddresses().anyMatch(address -> isSpelled(address, name))) {
                    return candidate;
                }
            }
        } catch (SocketException e) {
            throw IoErrors.cannot("look up the interface", name, e);
        }
        throw new SplException("this machine has no network interface \"" + name + "\"");
    }

    /** The address that was given for an interface, or else its first, with IPv4 preferred. */
    public static InetAddress ofInterface(RString name) {
        return networkInterface(name)
                .inetAddresses()
                .min(Comparator.comparing((InetAddress address) -> !isSpelled(address, name))
                        .thenComparing(address -> !(address instanceof Inet4Address)))
                .orElseThrow(() -> new SplException("the network interface \"" + name + "\" has no address"));
    }

    /**
     * Where a server listens. Without a port or an interface, one that has a name can be found only on this machine, and
     * so stays on loopback.
     */
    public static InetSocketAddress toBind(@Nullable InetAddress chosen, int port, boolean hasName) {
        InetAddress address = chosen == null && port == 0 && hasName ? InetAddress.getLoopbackAddress() : chosen;
        return new InetSocketAddress(address, port);
    }

    /** Where other operators on this machine reach a bound socket. */
    public static InetSocketAddress toReach(InetAddress bound, int port) {
        return new InetSocketAddress(bound.isAnyLocalAddress() ? InetAddress.getLoopbackAddress() : bound, port);
    }

    public static int bufferSize(String parameter, int bytes) {
        if (bytes <= 0) {
            throw new SplException(
                    parameter + " must be from 1 to " + Integer.MAX_VALUE + ", not " + Integer.toUnsignedString(bytes));
        }
        return bytes;
    }

    public static String text(InetSocketAddress address) {
        return address.getHostString() + ":" + address.getPort();
    }

    private static boolean isSpelled(InetAddress address, RString text) {
        return address.getHostAddress().equals(text.toString());
    }
}
