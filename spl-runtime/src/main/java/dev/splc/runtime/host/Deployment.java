package dev.splc.runtime.host;

import dev.splc.runtime.clock.Clock;
import dev.splc.runtime.pe.Application;
import dev.splc.runtime.pe.Channel;
import dev.splc.runtime.pe.Host;
import dev.splc.runtime.pe.Inlet;
import dev.splc.runtime.pe.PortAddress;
import dev.splc.runtime.pe.ProcessingElement;
import dev.splc.runtime.pe.Route;
import dev.splc.runtime.queue.BackPressure;
import dev.splc.runtime.queue.PortQueue;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.CopyOnWriteArrayList;
import org.jspecify.annotations.Nullable;

/** The processing elements of a run, one instance for each channel, and the queues that join them. */
final class Deployment {
    private final BackPressure pressure = new BackPressure();
    private final Application application;
    private final Submission submission;
    private final @Nullable JobPart part;
    private final List<ProcessingElement> elements = new CopyOnWriteArrayList<>();
    private final List<PortQueue> queues = new CopyOnWriteArrayList<>();

    private final List<Origin> origins = new ArrayList<>();

    private record Origin(int index, Channel channel) {}

    Deployment(Application application, Submission submission, @Nullable JobPart part) {
        this.application = application;
        this.submission = submission;
        this.part = part;
    }

    /** Makes and connects the elements, without opening them. */
    void create(Host host) {
        for (int index = 0; index < application.elementCount(); index++) {
            for (Channel channel : submission.channelsOf(application.regionOf(index))) {
                if (part != null && !part.holds(index, channel)) {
                    continue;
                }
                ProcessingElement element = application.createElement(index, host, channel);
                element.connect();
                elements.add(element);
                origins.add(new Origin(index, channel));
            }
        }
    }

    /** Makes the queues, and leads each stream to its own. */
    void join(Host host) {
        Map<Long, PortQueue> byPort = createQueues(host.clock());
        for (ProcessingElement element : elements) {
            joinRoutes(element, byPort);
        }
    }

    /** Puts a fresh, connected instance in the place of an element, without joining it to the queues. */
    ProcessingElement replace(int position, Host host) {
        Origin origin = origins.get(position);
        ProcessingElement fresh = application.createElement(origin.index(), host, origin.channel());
        fresh.connect();
        List<ProcessingElement.Input> before = elements.set(position, fresh).inputs();
        List<ProcessingElement.Input> after = fresh.inputs();
        for (int port = 0; port < before.size(); port++) {
            after.get(port)
                    .counters()
                    .measureWith(
                            Objects.requireNonNull(before.get(port).counters().queue()));
        }
        return fresh;
    }

    /** By the index of their class, and then by channel. */
    List<ProcessingElement> elements() {
        return elements;
    }

    List<PortQueue> queues() {
        return queues;
    }

    /** The number of tuples that have come out of queues. */
    long delivered() {
        long delivered = 0;
        for (PortQueue queue : queues) {
            delivered += queue.port().counters().tuples();
        }
        return delivered;
    }

    /** The queues, by {@link #key}. */
    private Map<Long, PortQueue> createQueues(Clock clock) {
        Map<Long, PortQueue> byPort = new HashMap<>();
        for (int position = 0; position < elements.size(); position++) {
            for (ProcessingElement.Input input : elements.get(position).inputs()) {
                PortQueue queue = new PortQueue(input, clock, pressure);
                queues.add(queue);
                byPort.put(key(input.address(), origins.get(position).channel().index()), queue);
            }
        }
        return byPort;
    }

    /** Streams that one thread sends to one port share a lane, and so keep their order as if they were fused. */
    private void joinRoutes(ProcessingElement element, Map<Long, PortQueue> byPort) {
        Map<List<Object>, Inlet> lanes = new HashMap<>();
        for (Route route : element.outputs()) {
            Inlet[] transports = new Inlet[route.channelCount()];
            for (int i = 0; i < transports.length; i++) {
                int channel = route.firstChannel() + i;
                long port = key(route.destination(), channel);
                List<Object> laneKey = List.of(port, route.thread(), route.closesLoop());
                Inlet lane = lanes.get(laneKey);
                if (lane == null) {
                    PortQueue queue = byPort.get(port);
                    lane = queue != null
                            ? queue.addLane(route.closesLoop())
                            : Objects.requireNonNull(part).laneTo(route, channel);
                    lanes.put(laneKey, lane);
                }
                transports[i] = lane;
            }
            route.sendTo(transports);
        }
    }

    /** A record's own hash code would cost start-up time. */
    private static long key(PortAddress address, int channel) {
        return ((long) address.operator() << 24 | address.port()) * Application.MOST_CHANNELS + channel;
    }
}
