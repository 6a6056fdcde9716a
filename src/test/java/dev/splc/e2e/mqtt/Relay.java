package dev.splc.e2e.mqtt;

import dev.splc.e2e.brokers.Waiting;
import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.FutureTask;

/** Forwards connections to a port on loopback, and can cut them while the server runs on. */
final class Relay implements AutoCloseable {
    private final ServerSocket listener = new ServerSocket(0, 50, InetAddress.getLoopbackAddress());
    private final List<Socket> sockets = new ArrayList<>();
    private boolean isCut;

    Relay(int target) throws IOException {
        inBackground(() -> {
            while (true) {
                join(listener.accept(), target);
            }
        });
    }

    String uri() {
        return "tcp://" + Waiting.HOST + ":" + listener.getLocalPort();
    }

    synchronized void cut() throws IOException {
        isCut = true;
        for (Socket socket : sockets) {
            socket.close();
        }
    }

    synchronized void mend() {
        isCut = false;
    }

    @Override
    public void close() throws IOException {
        listener.close();
        cut();
    }

    private synchronized void join(Socket client, int target) throws IOException {
        if (isCut) {
            client.close();
            return;
        }
        Socket server;
        try {
            server = new Socket(InetAddress.getLoopbackAddress(), target);
        } catch (IOException down) {
            client.close();
            return;
        }
        sockets.add(client);
        sockets.add(server);
        pump(client, server);
        pump(server, client);
    }

    private static void pump(Socket from, Socket to) throws IOException {
        to.setTcpNoDelay(true);
        inBackground(() -> {
            try (to) {
                return from.getInputStream().transferTo(to.getOutputStream());
            }
        });
    }

    /** The task ends by failing when its socket is closed. */
    private static void inBackground(Callable<?> task) {
        Thread thread = new Thread(new FutureTask<>(task));
        thread.setDaemon(true);
        thread.start();
    }
}
