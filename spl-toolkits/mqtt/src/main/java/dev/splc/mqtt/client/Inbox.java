package dev.splc.mqtt.client;

import java.util.ArrayDeque;
import java.util.Deque;
import org.jspecify.annotations.Nullable;

/** Hands messages from the client's thread to the subscriber's. */
final class Inbox {
    private final int capacity;
    private final Deque<Message> messages = new ArrayDeque<>();
    private boolean isBounded = true;
    private boolean isRung;

    Inbox(int capacity) {
        this.capacity = capacity;
    }

    synchronized void put(Message message) throws InterruptedException {
        while (isBounded && messages.size() >= capacity) {
            wait();
        }
        messages.add(message);
        notifyAll();
    }

    synchronized @Nullable Message poll() {
        notifyAll();
        return messages.poll();
    }

    /** Waits for a message or a {@link #ring}, for at most so long. */
    @SuppressWarnings("WaitNotInLoop") // The caller looks again.
    synchronized void await(long millis) throws InterruptedException {
        if (messages.isEmpty() && !isRung) {
            wait(millis);
        }
        isRung = false;
    }

    synchronized void ring() {
        isRung = true;
        notifyAll();
    }

    /** While the subscriber waits for an answer, which may come behind any number of messages, there is no bound. */
    synchronized void bound(boolean applies) {
        isBounded = applies;
        notifyAll();
    }

    synchronized boolean isEmpty() {
        return messages.isEmpty();
    }
}
