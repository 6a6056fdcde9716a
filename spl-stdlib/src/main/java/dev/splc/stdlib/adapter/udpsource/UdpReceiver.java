package dev.splc.stdlib.adapter.udpsource;

import dev.splc.runtime.value.RString;
import dev.splc.stdlib.adapter.network.Addresses;
import dev.splc.stdlib.format.io.AdapterHost;
import dev.splc.stdlib.format.io.Compression;
import dev.splc.stdlib.format.io.IoErrors;
import dev.splc.stdlib.format.read.RecordReader;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.net.DatagramPacket;
import java.net.DatagramSocket;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Points a reader at one datagram after another. */
public final class UdpReceiver {
    private static final int LARGEST_DATAGRAM = 1 << 16;

    private final RecordReader<?> reader;
    private final @Nullable Compression compression;
    private final AdapterHost host;
    private final DatagramPacket packet = new DatagramPacket(new byte[LARGEST_DATAGRAM], LARGEST_DATAGRAM);

    private int port;
    private @Nullable String name;
    private @Nullable InetAddress address;
    private @Nullable RString networkInterface;
    private int bufferSize;
    private @Nullable DatagramSocket socket;

    public UdpReceiver(RecordReader<?> reader, @Nullable Compression compression, AdapterHost host) {
        this.reader = reader;
        this.compression = compression;
        this.host = host;
        reader.treatStreamsAsMessages();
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

    public void address(RString value) {
        address = Addresses.host(value);
    }

    public void networkInterface(RString value) {
        networkInterface = value;
    }

    public void receiveBufferSize(int bytes) {
        bufferSize = Addresses.bufferSize("receiveBufferSize", bytes);
    }

    public void start() {
        boolean multicast = address != null && address.isMulticastAddress();
        InetAddress chosen = networkInterface == null || multicast ? null : Addresses.ofInterface(networkInterface);
        InetSocketAddress local = Addresses.toBind(chosen, port, name != null);
        try {
            DatagramSocket opened = new DatagramSocket(null);
            socket = opened;
            opened.setReuseAddress(multicast);
            if (bufferSize > 0) {
                opened.setReceiveBufferSize(bufferSize);
            }
            opened.bind(local);
            port = opened.getLocalPort();
            if (multicast) {
                opened.joinGroup(
                        new InetSocketAddress(address, 0),
                        networkInterface == null ? null : Addresses.networkInterface(networkInterface));
            }
            host.onShutdown(opened);
        } catch (IOException e) {
            throw IoErrors.cannot("listen on", Addresses.text(local), e);
        }
        if (name != null) {
            host.names().register("UDP", name, Addresses.toReach(local.getAddress(), port));
        }
    }

    /** Waits for a datagram that is not empty and comes from an accepted sender; false if the run ends first. */
    public boolean receive() {
        do {
            host.beginBlocking();
            try {
                packet.setLength(LARGEST_DATAGRAM);
                Objects.requireNonNull(socket).receive(packet);
            } catch (IOException e) {
                if (!host.isRunning()) {
                    return false;
                }
                throw IoErrors.cannot("receive on port", port, e);
            } finally {
                host.endBlocking();
            }
        } while (packet.getLength() == 0 || !isAccepted(packet.getAddress()));
        InputStream bytes = new ByteArrayInputStream(packet.getData(), 0, packet.getLength());
        reader.open(
                compression == null ? bytes : compression.decompress(bytes),
                "udp://" + packet.getAddress().getHostAddress() + ":" + packet.getPort());
        return true;
    }

    public RString remoteAddress() {
        return RString.of(packet.getAddress().getHostAddress());
    }

    public int remotePort() {
        return packet.getPort();
    }

    public int serverPort() {
        return port;
    }

    public void close() {
        if (socket != null) {
            socket.close();
        }
    }

    private boolean isAccepted(InetAddress sender) {
        return address == null || address.isMulticastAddress() || address.equals(sender);
    }
}
