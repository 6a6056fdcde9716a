package dev.splc.runtime.host;

import dev.splc.runtime.pe.Flag;
import dev.splc.runtime.pe.JobSettings;
import dev.splc.runtime.pe.LogLevel;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A parsed command line. The parser is written by hand because a library's would double an application's start-up. */
public final class RunOptions {
    private static final String[] LONG_FLAGS = {
        "--data-directory",
        "--kill-after",
        "--clock",
        "--log-level",
        "--trace-level",
        "--verbose",
        "--help",
        "--instance",
        "--scope",
        "--state-keeper",
        "--progress",
        "--no-progress",
        "--stats",
        "--console",
        "--resilient",
        "--checkpoint-dir"
    };
    private static final String SHORT_FLAGS = "dk ltvh";

    final List<String> assignments = new ArrayList<>();

    @Nullable
    String dataDirectory;

    @Nullable
    String checkpointFolder;

    double killAfterSeconds;
    boolean simulated;

    @Nullable
    LogLevel logLevel;

    @Nullable
    LogLevel traceLevel;

    boolean verbose;
    boolean help;
    boolean resilient;
    boolean progress;
    boolean noProgress;
    boolean stats;

    /** Negative for no console. */
    int consolePort = -1;

    @Nullable
    String instance;

    @Nullable
    String scope;

    @Nullable
    String keeperUrl;

    /** The values of the application's own flags. */
    final Map<String, String> guestValues = new HashMap<>();

    private final List<Flag> guestFlags;
    private boolean clockIsGiven;

    private RunOptions(List<Flag> guestFlags) {
        this.guestFlags = guestFlags;
    }

    public static RunOptions parse(List<String> arguments) throws UsageException {
        return parse(arguments, List.of());
    }

    /** Also takes the flags of a guest language. */
    public static RunOptions parse(List<String> arguments, List<Flag> guestFlags) throws UsageException {
        RunOptions options = new RunOptions(guestFlags);
        Iterator<String> rest = arguments.iterator();
        while (rest.hasNext()) {
            String word = rest.next();
            if (word.equals("--")) {
                while (rest.hasNext()) {
                    options.assign(rest.next());
                }
            } else if (word.startsWith("--")) {
                int equals = word.indexOf('=');
                String flag = options.longFlag(equals < 0 ? word : word.substring(0, equals));
                options.set(flag, equals < 0 ? null : word.substring(equals + 1), rest);
            } else if (word.startsWith("-") && word.length() > 1) {
                options.set(shortFlag(word), word.length() == 2 ? null : word.substring(2), rest);
            } else {
                options.assign(word);
            }
        }
        if (options.progress && options.noProgress) {
            throw new UsageException("--progress and --no-progress contradict each other");
        }
        if (!options.clockIsGiven && options.eventsFile() != null) {
            options.simulated = true;
        }
        return options;
    }

    public @Nullable String eventsFile() {
        return guestValues.isEmpty() ? null : guestValues.get(Flag.EVENTS.name());
    }

    /** Any unique prefix names a flag. */
    private String longFlag(String prefix) throws UsageException {
        List<String> matches = new ArrayList<>();
        for (String flag : LONG_FLAGS) {
            if (flag.startsWith(prefix)) {
                matches.add(flag);
            }
        }
        for (Flag flag : guestFlags) {
            if (flag.name().startsWith(prefix)) {
                matches.add(flag.name());
            }
        }
        if (matches.contains(prefix)) {
            return prefix;
        }
        if (matches.size() != 1) {
            throw unknownFlag(prefix);
        }
        return matches.get(0);
    }

    private static String shortFlag(String word) throws UsageException {
        char letter = word.charAt(1);
        if (letter == 'P') {
            return "-P";
        }
        int index = letter == ' ' ? -1 : SHORT_FLAGS.indexOf(letter);
        if (index < 0) {
            throw unknownFlag(word);
        }
        return LONG_FLAGS[index];
    }

    private static UsageException unknownFlag(String word) {
        return new UsageException("unknown flag " + word + "; --help lists the flags");
    }

    private void set(String flag, @Nullable String attached, Iterator<String> rest) throws UsageException {
        Flag guest = guestFlag(flag);
        if (guest != null && guest.kind() == Flag.Kind.SWITCH) {
            guestValues.put(flag, "true");
        }
        if (guest != null ? guest.kind() == Flag.Kind.SWITCH : switchOn(flag)) {
            if (attached != null) {
                throw new UsageException(flag + " takes no value");
            }
            return;
        }
        if (attached == null && !rest.hasNext()) {
            throw new UsageException(flag + " needs a value");
        }
        String value = attached != null ? attached : rest.next();
        if (guest != null) {
            setGuest(guest, value);
            return;
        }
        clockIsGiven |= flag.equals("--clock");
        switch (flag) {
            case "--data-directory" -> dataDirectory = value;
            case "--kill-after" -> killAfterSeconds = positiveSeconds(value);
            case "--clock" -> simulated = isSimulated(value);
            case "--log-level" -> logLevel = level(flag, value, LogLevel.ERROR);
            case "--trace-level" -> traceLevel = level(flag, value, LogLevel.OFF);
            case "--instance" -> instance = value;
            case "--checkpoint-dir" -> checkpointFolder = value;
            case "--scope" -> scope = value;
            case "--state-keeper" -> keeperUrl = postgresUrl(value);
            case "--console" -> consolePort = port(value);
            default -> assign(value);
        }
    }

    private @Nullable Flag guestFlag(String name) {
        for (Flag flag : guestFlags) {
            if (flag.name().equals(name)) {
                return flag;
            }
        }
        return null;
    }

    private void setGuest(Flag flag, String value) throws UsageException {
        String objection = flag.objectionTo(value);
        if (objection != null) {
            throw new UsageException(objection);
        } else if (guestValues.put(flag.name(), value) != null) {
            throw new UsageException(flag.name() + " is given twice");
        }
    }

    /** False if the flag is one that takes a value. */
    private boolean switchOn(String flag) {
        switch (flag) {
            case "--verbose" -> verbose = true;
            case "--help" -> help = true;
            case "--resilient" -> resilient = true;
            case "--progress" -> progress = true;
            case "--no-progress" -> noProgress = true;
            case "--stats" -> stats = true;
            default -> {
                return false;
            }
        }
        return true;
    }

    private static int port(String value) throws UsageException {
        if (!value.matches("[0-9]{1,5}") || Integer.parseInt(value) > 65_535) {
            throw new UsageException("--console needs a port from 0 to 65535, not \"" + value + "\"");
        }
        return Integer.parseInt(value);
    }

    private void assign(String word) throws UsageException {
        if (word.indexOf('=') < 1) {
            throw new UsageException("expected name=value, but found \"" + word + "\"");
        }
        assignments.add(word);
    }

    private static double positiveSeconds(String value) throws UsageException {
        double seconds;
        try {
            seconds = Double.parseDouble(value);
        } catch (NumberFormatException e) {
            seconds = Double.NaN;
        }
        // Java would read "5d", which looks like five days, as five.
        if (seconds > 0 && !Character.isLetter(value.charAt(value.length() - 1))) {
            return seconds;
        }
        throw new UsageException("--kill-after needs a positive number of seconds, not \"" + value + "\"");
    }

    /** The messages leave the URL out, since it may hold a password. */
    private static String postgresUrl(String value) throws UsageException {
        int query = value.indexOf('?');
        if (!value.startsWith("jdbc:postgresql:") || value.lastIndexOf('@', query < 0 ? value.length() : query) >= 0) {
            throw new UsageException(
                    "--state-keeper needs a URL of the form jdbc:postgresql://HOST:PORT/DATABASE?user=NAME");
        }
        return value;
    }

    public boolean asksForHelp() {
        return help;
    }

    public boolean isSimulated() {
        return simulated;
    }

    public boolean isVerbose() {
        return verbose;
    }

    /** Whether a flag asks for progress, statistics or the console. */
    public boolean isMonitored() {
        return progress || stats || consolePort >= 0;
    }

    public boolean namesInstance() {
        return instance != null;
    }

    public @Nullable String checkpointFolder() {
        return checkpointFolder;
    }

    public @Nullable String dataDirectory() {
        return dataDirectory;
    }

    /** Where the run meets other jobs. */
    JobSettings job(Path workingDirectory) throws UsageException {
        try {
            Path folder = instance == null
                    ? Path.of(System.getProperty("user.home"), ".splc", "instance")
                    : Path.of(instance);
            return new JobSettings(
                    workingDirectory.resolve(folder).toAbsolutePath().normalize(), scope, keeperUrl);
        } catch (InvalidPathException e) {
            throw new UsageException("\"" + e.getInput() + "\" cannot be the instance folder: " + e.getReason());
        }
    }

    private static boolean isSimulated(String value) throws UsageException {
        if (!value.equals("real") && !value.equals("simulated")) {
            throw new UsageException("--clock is real or simulated, not \"" + value + "\"");
        }
        return value.equals("simulated");
    }

    /** A level by name, or by IBM's number, which counts from a different level for each flag. */
    private static LogLevel level(String flag, String value, LogLevel zero) throws UsageException {
        for (LogLevel level : LogLevel.values()) {
            int number = level.compareTo(zero);
            if (level.name().equalsIgnoreCase(value) || (number >= 0 && value.equals(Integer.toString(number)))) {
                return level;
            }
        }
        throw new UsageException(flag + " is off, error, warn, info, debug or trace, not \"" + value + "\"");
    }
}
