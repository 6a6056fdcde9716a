package dev.splc.stdlib.format.io;

import dev.splc.runtime.SplException;
import dev.splc.runtime.pe.OperatorContext;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.time.Instant;
import java.util.Map;
import java.util.UUID;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/** One operator's access to the addresses registered under the parameter {@code name}, in its run or its instance. */
public final class NameService {
    /** The start tells a process from a later one with its number, but shifts when the machine's clock is set. */
    private static final long START_SLACK_SECONDS = 60;

    private final OperatorContext context;
    private final Registry registry;

    private record Entry(String operator, InetSocketAddress address, Path file, String text) {}

    /** The names of one run, which it withdraws from the instance when it ends. */
    private static final class Registry implements AutoCloseable {
        final Map<String, Entry> entries = new ConcurrentHashMap<>();

        @Override
        public void close() throws IOException {
            for (Entry entry : entries.values()) {
                if (read(entry.file()).equals(entry.text())) {
                    Files.deleteIfExists(entry.file());
                }
            }
        }
    }

    public NameService(OperatorContext context) {
        this.context = context;
        this.registry = context.shared(Registry.class, Registry::new);
    }

    /** An operator that is restarted may register again. Among jobs, the latest to register has the name. */
    public void register(String protocol, String name, InetSocketAddress address) {
        String key = protocol + ":" + name;
        String text = String.join(
                " ",
                Long.toString(ProcessHandle.current().pid()),
                address.getAddress().getHostAddress(),
                Integer.toString(address.getPort()),
                Long.toString(startOf(ProcessHandle.current())));
        Entry entry = new Entry(context.name(), address, fileOf(key), text);
        Entry earlier = registry.entries.put(key, entry);
        if (earlier != null && !earlier.operator().equals(context.name())) {
            registry.entries.put(key, earlier);
            throw new SplException("another " + protocol + " operator already has the name \"" + name + "\"");
        }
        try {
            Path unfinished = Files.createTempFile(entry.file().getParent(), "name", ".tmp");
            Files.move(Files.writeString(unfinished, text), entry.file(), StandardCopyOption.ATOMIC_MOVE);
        } catch (IOException e) {
            throw IoErrors.cannot("register the name \"" + name + "\" in", entry.file(), e);
        }
    }

    /** A name of this run comes first. One that a killed job has left behind does not count. */
    public @Nullable InetSocketAddress find(String protocol, String name) {
        String key = protocol + ":" + name;
        Entry own = registry.entries.get(key);
        if (own != null) {
            return own.address();
        }
        Path file = fileOf(key);
        try {
            String[] words = read(file).split(" ", -1);
            boolean isAlive = words.length == 4
                    && ProcessHandle.of(Long.parseLong(words[0]))
                            .filter(process ->
                                    Math.abs(startOf(process) - Long.parseLong(words[3])) <= START_SLACK_SECONDS)
                            .isPresent();
            return isAlive ? new InetSocketAddress(InetAddress.getByName(words[1]), Integer.parseInt(words[2])) : null;
        } catch (IOException e) {
            throw IoErrors.cannot("look up the name \"" + name + "\" in", file, e);
        } catch (IllegalArgumentException damaged) {
            return null;
        }
    }

    private Path fileOf(String key) {
        byte[] scoped = (context.applicationScope() + "\n" + key).getBytes(StandardCharsets.UTF_8);
        return context.job()
                .privateFolder("names")
                .resolve(UUID.nameUUIDFromBytes(scoped).toString());
    }

    private static long startOf(ProcessHandle process) {
        return process.info().startInstant().map(Instant::getEpochSecond).orElse(0L);
    }

    private static String read(Path file) throws IOException {
        try {
            return Files.readString(file, StandardCharsets.ISO_8859_1);
        } catch (NoSuchFileException unregistered) {
            return "";
        }
    }
}
