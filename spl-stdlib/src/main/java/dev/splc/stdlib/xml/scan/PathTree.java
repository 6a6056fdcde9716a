package dev.splc.stdlib.xml.scan;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.StringTokenizer;
import org.jspecify.annotations.Nullable;

/** The paths that an operator cares about. */
public final class PathTree {
    /** The elements at one path. */
    static final class Node {
        final String path;
        final Map<String, Node> children = new HashMap<>();
        final List<Action> atStart = new ArrayList<>();
        final List<Action> atEnd = new ArrayList<>();
        boolean needsText;

        Node(String path) {
            this.path = path;
        }
    }

    final Node document = new Node("");
    private final boolean ignoreCase;
    private final boolean ignorePrefix;

    public PathTree(boolean ignoreCase, boolean ignorePrefix) {
        this.ignoreCase = ignoreCase;
        this.ignorePrefix = ignorePrefix;
    }

    /** The path's names are as {@link #key} gives them. Actions for one event of one element run in the order added. */
    public void add(String path, Action action) {
        Node node = document;
        for (StringTokenizer steps = new StringTokenizer(path, "/"); steps.hasMoreTokens(); ) {
            String step = steps.nextToken();
            Node child = node.children.get(step);
            if (child == null) {
                child = new Node(node.path + "/" + step);
                node.children.put(step, child);
            }
            node = child;
        }
        node.needsText |= action.event() == Action.Event.TEXT;
        List<Action> actions = action.event().compareTo(Action.Event.TEXT) < 0 ? node.atStart : node.atEnd;
        int position = actions.size();
        while (position > 0 && actions.get(position - 1).event().compareTo(action.event()) > 0) {
            position--;
        }
        actions.add(position, action);
    }

    /** A name of the document, as the program sees it. */
    String name(@Nullable String prefix, String localName) {
        return ignorePrefix || prefix == null || prefix.isEmpty() ? localName : prefix + ":" + localName;
    }

    /** The form in which a {@link #name} is compared. */
    String key(String name) {
        return ignoreCase ? name.toLowerCase(Locale.ROOT) : name;
    }
}
