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

/** The processing elements of a run, one instance for each channel, and the queues that join them. */
final class Deployment {
    private final BackPressure pressure = new BackPressure();
    private final Application application;
    private final Channel outside;
    private final List<ProcessingElement> elements = new CopyOnWriteArrayList<>();
    private final List<PortQueue> queues = new CopyOnWriteArrayList<>();

    private final List<Origin> origins = new ArrayList<>();

    private record Origin(int index, Channel channel) {}

    Deployment(Application application, SubmissionValues values) throws UsageException {
        this.application = application;
        List<Application.Region> regions = application.regions();
        int[] widths = new int[regions.size()];
        long[] replicas = new long[regions.size()];
        for (int index = 0; index < widths.length; index++) {
            Application.Region region = regions.get(index);
            widths[index] = widthOf(region, values);
            replicas[index] = widths[index] * (region.outer() < 0 ? 1 : replicas[region.outer()]);
            if (replicas[index] > Application.MOST_CHANNELS) {
                throw new UsageException("the parallel region " + region.name() + " would have " + replicas[index]
                        + " channels in all, and the limit is " + Application.MOST_CHANNELS);
            }
        }
        this.outside = Channel.outside(widths);
    }

    private static int widthOf(Application.Region region, SubmissionValues values) throws UsageException {
        String parameter = region.widthParameter();
        if (parameter == null) {
            return region.width();
        }
        String text = values.get(parameter).get(0);
        int width;
        try {
            width = Integer.parseInt(text.strip());
        } catch (NumberFormatException e) {
            width = 0;
        }
        if (width < 1) {
            throw new UsageException(parameter + " is the width of the parallel region " + region.name()
                    + " and must be a positive integer, not \"" + text + "\"");
        }
        return width;
    }

    /** Makes and connects the elements, without opening them. */
    void create(Host host) {
        for (int index = 0; index < application.elementCount(); index++) {
            for (Channel channel : channelsOf(application.regionOf(index))) {
                ProcessingElement element = application.createElement(index, host, channel);
                element.connect();
                elements.add(element);
                origins.add(new Origin(index, channel));
            }
        }
    }

    /** Makes the queues, and leads each stream to its own. */
    void join(Host host) {
        Map<Long, List<PortQueue>> byPort = createQueues(host.clock());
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

    private List<Channel> channelsOf(int regionIndex) {
        if (regionIndex < 0) {
            return List.of(outside);
        }
        Application.Region region = application.regions().get(regionIndex);
        List<Channel> channels = new ArrayList<>();
        for (Channel outer : channelsOf(region.outer())) {
            for (int index = 0; index < outside.widthOf(regionIndex); index++) {
                channels.add(outer.inner(regionIndex, region.name(), index));
            }
        }
        return channels;
    }

    /** For each port, its queue in each channel. */
    private Map<Long, List<PortQueue>> createQueues(Clock clock) {
        Map<Long, List<PortQueue>> byPort = new HashMap<>();
        for (ProcessingElement element : elements) {
            for (ProcessingElement.Input input : element.inputs()) {
                PortQueue queue = new PortQueue(input, clock, pressure);
                queues.add(queue);
                byPort.putIfAbsent(key(input.address()), new ArrayList<>());
                Objects.requireNonNull(byPort.get(key(input.address()))).add(queue);
            }
        }
        return byPort;
    }

    /** Streams that one thread sends to one port share a lane, and so keep their order as if they were fused. */
    private static void joinRoutes(ProcessingElement element, Map<Long, List<PortQueue>> byPort) {
        Map<List<Object>, Inlet> lanes = new HashMap<>();
        for (Route route : element.outputs()) {
            List<PortQueue> receivers = Objects.requireNonNull(byPort.get(key(route.destination())));
            Inlet[] transports = new Inlet[route.channelCount()];
            for (int i = 0; i < transports.length; i++) {
                PortQueue queue = receivers.get(route.firstChannel() + i);
                List<Object> laneKey = List.of(queue, route.thread(), route.closesLoop());
                Inlet lane = lanes.get(laneKey);
                if (lane == null) {
                    lane = queue.addLane(route.closesLoop());
                    lanes.put(laneKey, lane);
                }
                transports[i] = lane;
            }
            route.sendTo(transports);
        }
    }

    /** A record's own hash code would cost start-up time. */
    private static long key(PortAddress address) {
        return (long) address.operator() << 32 | address.port();
    }
}
