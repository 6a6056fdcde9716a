package example.weather;

import dev.splc.runtime.SplFunction;
import dev.splc.runtime.SplNamespace;

/** Native functions. */
@SplNamespace("weather")
public final class Temperatures {
    private Temperatures() {}

    @SplFunction("float64 fahrenheit(float64 celsius)")
    public static double fahrenheit(double celsius) {
        return celsius * 9 / 5 + 32;
    }
}
