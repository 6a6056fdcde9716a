package dev.splc.stdlib.adapter.filesink;

import dev.splc.stdlib.format.io.AdapterHost;
import dev.splc.stdlib.function.time.Strftime;
import java.time.ZoneOffset;
import java.time.ZonedDateTime;

/** Fills in {@code {id}}, {@code {localtime:FORMAT}} and {@code {gmtime:FORMAT}}. Other braces stay. */
final class FileNames {
    private static final String LOCAL = "{localtime:";
    private static final String UTC = "{gmtime:";
    private static final String ID = "{id}";

    private FileNames() {}

    static String expand(String pattern, long id, AdapterHost host) {
        StringBuilder name = new StringBuilder();
        ZonedDateTime now = null;
        int at = 0;
        while (at < pattern.length()) {
            boolean local = pattern.startsWith(LOCAL, at);
            int close = local || pattern.startsWith(UTC, at) ? pattern.indexOf('}', at) : -1;
            if (close >= 0) {
                now = now == null ? host.now() : now;
                String format = pattern.substring(at + (local ? LOCAL : UTC).length(), close);
                name.append(Strftime.format(format, local ? now : now.withZoneSameInstant(ZoneOffset.UTC)));
                at = close + 1;
            } else if (pattern.startsWith(ID, at)) {
                name.append(id);
                at += ID.length();
            } else {
                name.append(pattern.charAt(at++));
            }
        }
        return name.toString();
    }
}
