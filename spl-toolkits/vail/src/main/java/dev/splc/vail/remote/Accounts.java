package dev.splc.vail.remote;

import dev.splc.vail.engine.Caller;
import dev.splc.vail.source.Settings;
import dev.splc.vail.value.Json;
import dev.splc.vail.value.Messages;
import dev.splc.vail.value.VailError;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.security.MessageDigest;
import java.security.SecureRandom;
import java.util.HexFormat;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Who holds which bearer token. */
final class Accounts {
    static final String TOKEN_VARIABLE = "SPLC_TOKEN";
    static final String TOKEN_FILE = "listen-token";

    private static final int TOKEN_BYTES = 24;
    private static final Pattern BEARER = Pattern.compile("(?i)\\s*Bearer\\s+(\\S+)\\s*");

    final Profiles profiles = new Profiles();
    private final Map<String, Caller> byToken = new LinkedHashMap<>();

    void addAdministrator(String token, String origin) {
        add(token.strip(), new Caller("admin", List.of(Profiles.ADMINISTRATOR), Set.of(), true, Map.of()), origin);
    }

    /** Adds the administrator whose token is in the file, which is made, for its owner alone, if it is missing. */
    void addAdministratorFrom(Path file) {
        try {
            if (Files.notExists(file) || Files.size(file) == 0) {
                byte[] random = new byte[TOKEN_BYTES];
                new SecureRandom().nextBytes(random);
                Files.deleteIfExists(file);
                if (file.getFileSystem().supportedFileAttributeViews().contains("posix")) {
                    Files.createFile(
                            file, PosixFilePermissions.asFileAttribute(PosixFilePermissions.fromString("rw-------")));
                }
                Files.writeString(file, HexFormat.of().formatHex(random) + "\n");
            }
            addAdministrator(Files.readString(file).replace("\uFEFF", ""), file.toString());
        } catch (IOException e) {
            throw new VailError(
                    Settings.INVALID,
                    "cannot keep a token in " + file + "; set " + TOKEN_VARIABLE + " or give " + ListenFlags.ACCESS);
        }
    }

    /** Adds the profiles and tokens of an access file. */
    void read(Path file) {
        Settings access;
        try {
            access = Settings.declared("the file", Json.parse(Files.readAllBytes(file)));
            access.object("profiles")
                    .forEach((name, paths) -> profiles.define(name, new Settings("the profile " + name, paths)));
            List<@Nullable Object> tokens = Messages.parameters(access.value("tokens"));
            access.finish();
            for (int i = 0; i < tokens.size(); i++) {
                addDeclared("entry " + (i + 1) + " of tokens", tokens.get(i));
            }
        } catch (IOException e) {
            throw new VailError(
                    Settings.INVALID,
                    file + ": " + (e instanceof NoSuchFileException ? "there is no such file" : "it cannot be read"));
        } catch (VailError e) {
            throw new VailError(e.code(), file + ": " + e.getMessage());
        }
    }

    private void addDeclared(String origin, @Nullable Object declaration) {
        Settings entry = new Settings(origin, declaration);
        List<String> held = entry.value("profiles") == null
                ? List.of(Profiles.USER)
                : entry.texts("profiles").stream().map(profiles::fullName).toList();
        for (String profile : held) {
            if (!profiles.isDefined(profile)) {
                throw entry.invalid("has the profile " + profile + ", which is not defined");
            }
        }
        add(
                entry.requiredText("token"),
                new Caller(
                        entry.requiredText("username"),
                        held,
                        Set.copyOf(entry.texts("groups")),
                        held.contains(Profiles.ADMINISTRATOR),
                        Map.of()),
                origin);
        entry.finish();
    }

    private void add(String token, Caller caller, String origin) {
        if (!token.matches("[!-~]+")) {
            throw new VailError(
                    Settings.INVALID, origin + " needs a token of ASCII letters, digits and signs, with no spaces");
        }
        if (byToken.put(token, caller) != null) {
            throw new VailError(Settings.INVALID, origin + " repeats another's token");
        }
    }

    /** The holder of the token in an Authorization header, or null. The time taken does not tell how near a guess was. */
    @Nullable
    Caller holderOf(String authorization) {
        Matcher bearer = BEARER.matcher(authorization);
        if (!bearer.matches()) {
            return null;
        }
        byte[] offered = bearer.group(1).getBytes(StandardCharsets.UTF_8);
        Caller holder = null;
        for (Map.Entry<String, Caller> account : byToken.entrySet()) {
            if (MessageDigest.isEqual(offered, account.getKey().getBytes(StandardCharsets.UTF_8))) {
                holder = account.getValue();
            }
        }
        return holder;
    }
}
