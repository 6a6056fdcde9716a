package dev.splc.stdlib.function.utility;

import dev.splc.runtime.SplException;
import dev.splc.runtime.SplFunction;
import dev.splc.runtime.SplNamespace;
import dev.splc.runtime.pe.OperatorContext;
import dev.splc.runtime.value.NumericType;
import dev.splc.runtime.value.RString;
import dev.splc.runtime.value.Tuple;
import dev.splc.runtime.value.ValueType;
import java.math.BigInteger;
import java.text.MessageFormat;
import java.util.Locale;
import java.util.Objects;

/** Translated messages from a toolkit's XLIFF bundles. */
@SplNamespace("spl.utility")
public final class ResourceFunctions {
    private static final String HEAD =
            "rstring loadAndFormatResource(rstring toolkitName, rstring bundleName, rstring resourceID";

    private ResourceFunctions() {}

    @SplFunction(
            value = HEAD + ")",
            doc =
                    "A message from impl/nl/LOCALE/BUNDLE.xlf, under toolkits/NAME or else the application directory, with {0}, {1}... filled in.")
    public static RString load(OperatorContext context, RString toolkit, RString bundle, RString id) {
        return load(context, toolkit, bundle, id, RString.EMPTY);
    }

    @SplFunction(HEAD + ", rstring locale)")
    public static RString load(OperatorContext context, RString toolkit, RString bundle, RString id, RString locale) {
        return format(context, toolkit, bundle, id, new Object[0], locale);
    }

    @SplFunction("<tuple T> " + HEAD + ", T substitutionValues)")
    public static RString load(OperatorContext context, RString toolkit, RString bundle, RString id, Tuple values) {
        return load(context, toolkit, bundle, id, values, RString.EMPTY);
    }

    @SplFunction("<tuple T> " + HEAD + ", T substitutionValues, rstring locale)")
    public static RString load(
            OperatorContext context, RString toolkit, RString bundle, RString id, Tuple values, RString locale) {
        Object[] arguments = new Object[values.type().size()];
        for (int i = 0; i < arguments.length; i++) {
            arguments[i] = argument(values, i);
        }
        return format(context, toolkit, bundle, id, arguments, locale);
    }

    /** Integers and floats stay numbers, which a message can format; all else becomes its text. */
    private static Object argument(Tuple values, int index) {
        Object value = values.get(index);
        if (value instanceof Double || value instanceof Float) {
            return value;
        }
        String text = value == null
                ? "null"
                : values.type().attributeType(index).toRString(value).toString();
        ValueType<?> type = values.type().attributeType(index);
        return type instanceof NumericType<?> number && number.isInteger() ? new BigInteger(text) : text;
    }

    private static RString format(
            OperatorContext context,
            RString toolkit,
            RString bundle,
            RString id,
            Object[] arguments,
            RString localeName) {
        Locale locale = Objects.requireNonNullElse(
                localeName.isEmpty()
                        ? NumberStyle.localeOf("LC_MESSAGES", System.getenv())
                        : NumberStyle.localeNamed(localeName.toString()),
                Locale.US);
        String pattern = context.shared(MessageBundles.class, () -> new MessageBundles(context.applicationDirectory()))
                .message(toolkit.toString(), bundle.toString(), id.toString(), locale);
        try {
            return RString.of(new MessageFormat(pattern, locale).format(arguments));
        } catch (IllegalArgumentException e) {
            throw new SplException("cannot format the message " + id + " of " + bundle + ": " + e.getMessage(), e);
        }
    }
}
