package dev.splc.flink.plan;

import dev.splc.runtime.pe.Application;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.io.Serializable;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The compiler's layout of a job. It lies in the same jar as its reader, so its form needs no version.
 *
 * @param pes each after those that feed it
 * @param spreadVariables the names of the shared variables that several tasks may use
 * @param imports the names of the Import operators, as {@code exports} has those of Export
 */
public record JobPlan(
        List<Pe> pes, List<Timing> timings, List<String> spreadVariables, List<String> imports, List<String> exports)
        implements Serializable {
    public static final String RESOURCE = "spl/application/flink.plan";
    public static final String DEFAULT_SLOT_GROUP = "default";

    /**
     * One operator of Flink.
     *
     * @param elements the application's classes that it runs
     * @param region the parallel region with a channel for each of its tasks; -1 if it has one task
     * @param senders the PEs that feed it
     */
    public record Pe(
            List<String> operatorNames,
            List<Integer> elements,
            int region,
            List<Integer> senders,
            List<Entrance> entrances,
            String slotGroup)
            implements Serializable {}

    /** An input port that another PE feeds, and the class that holds it. */
    public record Entrance(int operator, int port, int element) implements Serializable {}

    /** A figure of {@code @consistent} or {@code config checkpoint}: the submission-time value if one is named, or else the constant. */
    public record Timing(
            Kind kind, double constant, @Nullable String submissionName) implements Serializable {
        /** What the figure is for. */
        public enum Kind {
            PERIOD,
            DRAIN_TIMEOUT,
            RESET_TIMEOUT,
            RESET_ATTEMPTS
        }
    }

    public static JobPlan ofThisJar() {
        try (ObjectInputStream in =
                new ObjectInputStream(Objects.requireNonNull(JobPlan.class.getResourceAsStream("/" + RESOURCE)))) {
            return (JobPlan) in.readObject();
        } catch (IOException | ClassNotFoundException e) {
            throw new LinkageError("the jar's plan cannot be read", e);
        }
    }

    /** The application that this jar holds. */
    public static Application application() {
        try {
            return Class.forName("spl.application.Main")
                    .asSubclass(Application.class)
                    .getConstructor()
                    .newInstance();
        } catch (ReflectiveOperationException e) {
            throw new LinkageError("the generated main class cannot be loaded", e);
        }
    }

    public byte[] toBytes() {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ObjectOutputStream out = new ObjectOutputStream(bytes)) {
            out.writeObject(this);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return bytes.toByteArray();
    }

    /** The same job as one task. */
    public JobPlan inOnePiece() {
        Pe all = new Pe(
                pes.stream().flatMap(pe -> pe.operatorNames().stream()).toList(),
                pes.stream().flatMap(pe -> pe.elements().stream()).toList(),
                -1,
                List.of(),
                List.of(),
                DEFAULT_SLOT_GROUP);
        return new JobPlan(List.of(all), timings, spreadVariables, imports, exports);
    }

    /** The PEs that this one feeds. */
    public List<Integer> receiversOf(int pe) {
        return IntStream.range(0, pes.size())
                .filter(each -> pes.get(each).senders().contains(pe))
                .boxed()
                .toList();
    }
}
