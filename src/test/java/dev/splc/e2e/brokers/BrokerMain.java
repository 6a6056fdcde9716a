package dev.splc.e2e.brokers;

import java.io.File;
import java.io.IOException;
import java.io.PrintStream;
import java.lang.reflect.Method;

/** Runs a broker until standard input ends, so that it never outlives the tests. Only its own JVM has the broker's jars. */
public final class BrokerMain {
    private BrokerMain() {}

    /** Takes {@code kafka} or {@code mqtt}, and the file of settings. */
    public static void main(String[] arguments) throws Exception {
        Thread watcher = new Thread(() -> {
            try {
                System.in.readAllBytes();
            } catch (IOException e) {
                System.err.println(e);
            }
            Runtime.getRuntime().halt(0);
        });
        watcher.setDaemon(true);
        watcher.start();
        String settings = arguments[1];
        if (arguments[0].equals("kafka")) {
            Method storage =
                    Class.forName("kafka.tools.StorageTool").getMethod("execute", String[].class, PrintStream.class);
            storage.invoke(
                    null,
                    new String[] {"format", "--ignore-formatted", "-t", "c3BsYy10ZXN0LWJyb2tlcg", "-c", settings},
                    System.out);
            Class.forName("kafka.Kafka").getMethod("main", String[].class).invoke(null, (Object)
                    new String[] {settings});
        } else {
            Object server =
                    Class.forName("io.moquette.broker.Server").getConstructor().newInstance();
            server.getClass().getMethod("startServer", File.class).invoke(server, new File(settings));
            watcher.join();
        }
    }
}
