package dev.splc.vail.builtin;

import java.util.Collections;
import java.util.Map;
import java.util.TreeMap;

/** The services and procedures that only front a product which the language's vendor hosts. */
public final class LeftOut {
    /** Each name with its product. */
    public static final Map<String, String> ALL = table();

    private LeftOut() {}

    private static Map<String, String> table() {
        Map<String, String> products = new TreeMap<>();
        put(
                products,
                "AI models and agents",
                "A2A",
                "Agent",
                "ChatMessage",
                "ConversationMemory",
                "LLM",
                "OpenInference",
                "SemanticSearch");
        put(products, "chat rooms", "Chat");
        put(
                products,
                "mobile apps and notifications",
                "Callback",
                "Client",
                "LocationTracking",
                "Notification",
                "Utils.initPushSource");
        put(products, "deployment tools", "Deployment", "ResourceConfig");
        put(
                products,
                "image and video processing",
                "MotionTracking",
                "TensorFlowOperation",
                "TensorFlowOperations",
                "VisionScriptBuilder",
                "VisionScriptOperation",
                "Utils.packageReference");
        put(products, "recommenders", "Recommend");
        put(products, "resource API", "Resource", "ResourceAPI");
        put(products, "storage managers", "StorageManager");
        return Collections.unmodifiableMap(products);
    }

    private static void put(Map<String, String> products, String product, String... names) {
        for (String name : names) {
            products.put(name, product);
        }
    }
}
