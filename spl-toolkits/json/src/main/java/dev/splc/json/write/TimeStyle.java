package dev.splc.json.write;

/** How a timestamp is written. The operator and the functions each do as IBM's do. */
public enum TimeStyle {
    ISO,
    SECONDS,
    CTIME
}
