package dev.splc.stdlib.adapter.udpsink;

import dev.splc.runtime.binary.ByteOutput;
import dev.splc.runtime.value.RString;
import dev.splc.stdlib.adapter.network.Addresses;
import dev.splc.stdlib.format.io.AdapterHost;
import dev.splc.stdlib.format.io.IoErrors;
import dev.splc.stdlib.format.write.Outlet;
import dev.splc.stdlib.format.write.RecordWriter;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.net.DatagramPacket;
import java.net.DatagramSocket;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.StandardSocketOptions;
import org.jspecify.annotations.Nullable;

/** Empties a writer's buffer into datagrams. As UDP promises no delivery, a failed send is only a warning. */
public final class UdpSender {
    private final RecordWriter<?> writer;
    private final AdapterHost host;
    private final DatagramSocket socket;
    private final ByteArrayOutputStream payload = new ByteArrayOutputStream();

    private @Nullable InetAddress address;
    private int port;
    private String name = "";
    private long failures;

    public UdpSender(RecordWriter<?> writer, AdapterHost host) {
        this.writer = writer;
        this.host = host;
        try {
            socket = new DatagramSocket();
        } catch (IOException e) {
            throw IoErrors.cannot("open", "a UDP socket", e);
        }
    }

    public void address(RString value) {
        address = Addresses.host(value);
    }

    public void port(int number) {
        port = Addresses.port(number);
    }

    public void port(RString service) {
        port = Addresses.port(service, "udp");
    }

    public void name(RString value) {
        name = value.toString();
    }

    public void sendBufferSize(int bytes) {
        try {
            socket.setSendBufferSize(Addresses.bufferSize("sendBufferSize", bytes));
        } catch (IOException e) {
            throw IoErrors.cannot("set", "sendBufferSize", e);
        }
    }

    /** Call after {@link #address}. */
    public void timeToLive(int hops) {
        if (address == null || !address.isMulticastAddress()) {
            host.warn("timeToLive has no effect, since Java can set it only for a multicast address");
        }
        try {
            socket.setOption(StandardSocketOptions.IP_MULTICAST_TTL, hops);
        } catch (IOException e) {
            throw IoErrors.cannot("set", "timeToLive", e);
        }
    }

    public void send() {
        ByteOutput buffer = writer.buffer();
        String target = address == null ? "\"" + name + "\"" : address.getHostAddress() + ":" + port;
        payload.reset();
        try {
            try (Outlet outlet = new Outlet(payload, writer.options(), false, target)) {
                outlet.write(buffer.array(), buffer.size());
            }
            socket.send(new DatagramPacket(payload.toByteArray(), payload.size(), receiver()));
        } catch (IOException e) {
            if (failures++ == 0) {
                host.warn("cannot send " + payload.size() + " bytes to " + target + ": " + IoErrors.reason(e));
            }
        } finally {
            buffer.reset();
        }
    }

    public void close() {
        socket.close();
        if (failures > 1) {
            host.warn(failures + " datagrams could not be sent in total");
        }
    }

    private InetSocketAddress receiver() throws IOException {
        InetSocketAddress found =
                address == null ? host.names().find("UDP", name) : new InetSocketAddress(address, port);
        if (found == null) {
            throw new IOException("no UDPSource has that name");
        }
        return found;
    }
}
