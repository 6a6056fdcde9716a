package dev.splc.doc;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** An SPLDOC comment: a description, then clauses that each start a line with {@code @tag}. */
public record SplDoc(String description, List<Tag> tags) {
    private static final Pattern TAG = Pattern.compile("^[ \\t]*@([A-Za-z]+)(?=\\s|$)", Pattern.MULTILINE);
    private static final Pattern CODE = Pattern.compile("`([^`\\n]+)`");

    /** One clause, without its {@code @}. */
    public record Tag(String name, String text) {
        /** Whether it is a clause of this kind for this port or parameter, with or without the {@code $}. */
        boolean describes(String kind, String subject) {
            return name.equals(kind) && words()[0].replace("$", "").equals(subject.replace("$", ""));
        }

        String afterSubject() {
            return words().length > 1 ? words()[1] : "";
        }

        private String[] words() {
            return text.split("\\s+", 2);
        }
    }

    public static SplDoc parse(@Nullable String comment) {
        String text = Objects.requireNonNullElse(comment, "");
        Matcher next = TAG.matcher(text);
        boolean found = next.find();
        String description = text.substring(0, found ? next.start() : text.length());
        List<Tag> tags = new ArrayList<>();
        while (found) {
            String name = next.group(1);
            int start = next.end();
            found = next.find();
            tags.add(new Tag(
                    name,
                    text.substring(start, found ? next.start() : text.length()).strip()));
        }
        return new SplDoc(description.strip(), List.copyOf(tags));
    }

    /** The first sentence. */
    public String summary() {
        return description.split("(?<=[.!?])\\s+(?!\\p{Ll})|\\n\\s*\\n", 2)[0];
    }

    /** What the clauses of a kind say about a port or a parameter. */
    public String about(String kind, String subject) {
        return tags.stream()
                .filter(tag -> tag.describes(kind, subject))
                .map(Tag::afterSubject)
                .collect(Collectors.joining("\n\n"));
    }

    /** Converts text in which backticks around code are the only markup. */
    public static String convert(String text, UnaryOperator<String> plain, UnaryOperator<String> code) {
        StringBuilder out = new StringBuilder();
        Matcher span = CODE.matcher(text);
        int done = 0;
        while (span.find()) {
            out.append(plain.apply(text.substring(done, span.start()))).append(code.apply(span.group(1)));
            done = span.end();
        }
        return out + plain.apply(text.substring(done));
    }
}
