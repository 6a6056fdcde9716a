package dev.splc.runtime.host;

import java.util.concurrent.CountDownLatch;

/** Turns SIGTERM and Ctrl-C into an orderly shutdown. */
final class SignalHook extends Thread {
    private final EmbeddedHost host;
    private final CountDownLatch ended = new CountDownLatch(1);
    private volatile int status = Launcher.FAILURE;

    private SignalHook(EmbeddedHost host) {
        super("shutdown");
        this.host = host;
    }

    static int runWith(EmbeddedHost host) {
        SignalHook hook = new SignalHook(host);
        Runtime.getRuntime().addShutdownHook(hook);
        try {
            hook.status = host.run();
        } finally {
            hook.ended.countDown();
        }
        try {
            Runtime.getRuntime().removeShutdownHook(hook);
        } catch (IllegalStateException signalled) {
            // The hook is running, and ends the JVM.
        }
        return hook.status;
    }

    @Override
    public void run() {
        host.requestShutdown();
        try {
            ended.await();
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
        // Otherwise the status would be the signal's, whatever became of the run.
        Runtime.getRuntime().halt(status);
    }
}
