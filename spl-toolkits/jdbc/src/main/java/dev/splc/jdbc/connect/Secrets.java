package dev.splc.jdbc.connect;

import java.net.URLDecoder;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Properties;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Keeps passwords out of messages, those in a URL included. */
public final class Secrets {
    private static final String HIDDEN = "***";

    /** {@code //user:password@host}, where a colon with a port is no password, and Oracle's {@code :user/password@}. */
    private static final Pattern USER_INFO =
            Pattern.compile("(?<=//)[^/@:?;\\[]*:(?!\\d+[/?;,])(.*)@|^jdbc:oracle:\\w+:\\w+/(.*)@");

    private static final Pattern SETTINGS = Pattern.compile("[?;&]|[:,(]\\s*[\\w.]+\\s*=");
    private static final Pattern SECRET_NAME = Pattern.compile("(?i)pass|pwd|secret|token");
    private static final Pattern SETTING = Pattern.compile("([\\w.]+)\\s*=\\s*(\\{[^}]*}|[^&;]*)");

    private final String url;
    private final String address;
    private final List<String> values = new ArrayList<>();

    public Secrets(String url, Properties properties) {
        this.url = url;
        String bare = url;
        Matcher user = USER_INFO.matcher(url);
        if (user.find()) {
            add(user.group(1) != null ? user.group(1) : user.group(2));
            int cut = user.group(1) != null ? user.start() : url.lastIndexOf(':', user.start(2) - 1) + 1;
            bare = url.substring(0, cut) + url.substring(user.end());
        }
        Matcher setting = SETTING.matcher(url);
        for (int from = 0; setting.find(from); from = setting.start(2)) {
            addIfSecret(setting.group(1), setting.group(2));
        }
        properties.stringPropertyNames().forEach(name -> addIfSecret(name, properties.getProperty(name)));
        values.sort(Comparator.comparingInt(String::length).reversed());
        address = SETTINGS.split(bare, 2)[0];
    }

    /** The URL without its user and its settings. */
    public String address() {
        return address;
    }

    /** The text without the secrets. The address stays whole, also where a password is a word of it. */
    public String hide(String text) {
        List<String> parts = new ArrayList<>();
        for (String part : text.split(Pattern.quote(url), -1)) {
            String clean = part;
            for (String value : values) {
                clean = clean.replace(value, HIDDEN);
            }
            parts.add(clean);
        }
        return String.join(address, parts);
    }

    private void addIfSecret(String name, String value) {
        if (SECRET_NAME.matcher(name).find()) {
            add(value);
        }
    }

    private void add(String value) {
        if (value.isEmpty()) {
            return;
        }
        values.add(value);
        try {
            values.add(URLDecoder.decode(value, StandardCharsets.UTF_8));
        } catch (IllegalArgumentException notEncoded) {
            // Then the driver has no other form to show either.
        }
    }
}
