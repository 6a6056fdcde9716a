package dev.splc.json.function;

import dev.splc.runtime.binary.ByteOutput;
import dev.splc.runtime.value.RString;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A path of RFC 6901, plain or as a URI fragment.
 *
 * @param problem null if the path is well formed
 */
record JsonPointer(List<byte[]> steps, @Nullable QueryStatus problem) {
    private static final String PLAIN_IN_FRAGMENT = "-._~/";

    static JsonPointer parse(RString path) {
        if (path.isEmpty() || path.byteAt(0) != '#') {
            return split(path);
        }
        ByteOutput decoded = new ByteOutput();
        for (int at = 1; at < path.length(); at++) {
            int next = path.byteAt(at);
            if (next == '%') {
                next = hexDigit(path, ++at) << 4 | hexDigit(path, ++at);
                if (next < 0) {
                    return malformed(QueryStatus.INVALID_PERCENT_ENCODING);
                }
            } else if (next > 'z'
                    ? next != '~'
                    : !Character.isLetterOrDigit(next) && PLAIN_IN_FRAGMENT.indexOf(next) < 0) {
                return malformed(QueryStatus.CHAR_MUST_PERCENT_ENCODING);
            }
            decoded.writeByte(next);
        }
        return split(decoded.toRString());
    }

    private static JsonPointer split(RString path) {
        if (!path.isEmpty() && path.byteAt(0) != '/') {
            return malformed(QueryStatus.PATH_MUST_BEGIN_WITH_SLASH);
        }
        List<byte[]> steps = new ArrayList<>();
        ByteOutput step = new ByteOutput();
        for (int at = 1; at <= path.length(); at++) {
            int next = at == path.length() ? '/' : path.byteAt(at);
            if (next == '/') {
                steps.add(step.toBytes());
                step.reset();
            } else if (next != '~') {
                step.writeByte(next);
            } else if (++at < path.length() && (path.byteAt(at) == '0' || path.byteAt(at) == '1')) {
                step.writeByte(path.byteAt(at) == '0' ? '~' : '/');
            } else {
                return malformed(QueryStatus.INVALID_ESCAPE);
            }
        }
        return new JsonPointer(steps, null);
    }

    private static int hexDigit(RString path, int at) {
        return at < path.length() ? Character.digit(path.byteAt(at), 16) : -1;
    }

    private static JsonPointer malformed(QueryStatus problem) {
        return new JsonPointer(List.of(), problem);
    }
}
