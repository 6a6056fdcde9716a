package dev.splc.vail.data;

import dev.splc.vail.value.Comparison;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** One key of {@code ORDER BY}. A missing value sorts before all others. */
public record Order(String path, boolean isDescending) {
    static Comparator<Map<String, @Nullable Object>> comparator(List<Order> keys) {
        return (a, b) -> {
            for (Order key : keys) {
                int sign = Comparison.order(PropertyPath.read(a, key.path), PropertyPath.read(b, key.path));
                if (sign != 0) {
                    return key.isDescending ? -Integer.signum(sign) : sign;
                }
            }
            return 0;
        };
    }
}
