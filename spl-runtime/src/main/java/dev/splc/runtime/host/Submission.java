package dev.splc.runtime.host;

import dev.splc.runtime.pe.Application;
import dev.splc.runtime.pe.Channel;
import java.util.ArrayList;
import java.util.List;

/** What a command line settles about an application: its submission-time values, and so the widths of its regions. */
public final class Submission {
    final SubmissionValues values;
    private final Application application;
    private final Channel outside;

    public Submission(Application application, RunOptions options) throws UsageException {
        this.application = application;
        this.values = new SubmissionValues(application.parameters(), options.assignments);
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

    /** One element, unless the value is declared as a list. */
    public List<String> value(String qualifiedName) {
        return values.get(qualifiedName);
    }

    /** What to tell the user about values that the application does not have. */
    public List<String> warnings() {
        List<String> warnings = new ArrayList<>();
        for (String name : values.unknownNames) {
            warnings.add("warning: the application has no submission-time value named " + name);
        }
        return warnings;
    }

    /** The channels of a region, by their index; for -1, the one outside all regions. */
    public List<Channel> channelsOf(int regionIndex) {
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
}
