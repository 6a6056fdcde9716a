package dev.splc.stdlib.function.utility;

import dev.splc.runtime.SplFunction;
import dev.splc.runtime.SplNamespace;
import dev.splc.runtime.collection.IntList;
import dev.splc.runtime.collection.ListType;
import dev.splc.runtime.pe.Channel;
import dev.splc.runtime.pe.OperatorContext;
import dev.splc.runtime.value.IntType;

/** The operator's place in parallel regions. */
@SplNamespace("spl.utility")
public final class ChannelFunctions {
    private static final int OUTSIDE = -1;

    private ChannelFunctions() {}

    @SplFunction(
            value = "int32 getChannel()",
            doc = "The operator's channel among all its replicas; -1 outside a parallel region.")
    public static int getChannel(OperatorContext context) {
        return isOutside(context) ? OUTSIDE : context.channel().index();
    }

    @SplFunction(
            value = "int32 getLocalChannel()",
            doc = "The channel within the innermost parallel region; -1 outside one.")
    public static int getLocalChannel(OperatorContext context) {
        return isOutside(context) ? OUTSIDE : context.channel().localIndex();
    }

    @SplFunction(
            value = "int32 getMaxChannels()",
            doc = "The number of the operator's replicas; 0 outside a parallel region.")
    public static int getMaxChannels(OperatorContext context) {
        return isOutside(context) ? 0 : context.channel().count();
    }

    @SplFunction(
            value = "int32 getLocalMaxChannels()",
            doc = "The width of the innermost parallel region; 0 outside one.")
    public static int getLocalMaxChannels(OperatorContext context) {
        return isOutside(context) ? 0 : context.channel().localCount();
    }

    @SplFunction(
            value = "list<int32> getAllChannels()",
            doc = "What getChannel gives in each enclosing parallel region, the innermost first.")
    public static IntList getAllChannels(OperatorContext context) {
        return perRegion(context, false);
    }

    @SplFunction(
            value = "list<int32> getAllMaxChannels()",
            doc = "What getMaxChannels gives in each enclosing parallel region, the innermost first.")
    public static IntList getAllMaxChannels(OperatorContext context) {
        return perRegion(context, true);
    }

    private static IntList perRegion(OperatorContext context, boolean counts) {
        IntList values = new IntList(new ListType<>(IntType.INT32));
        for (Channel channel = context.channel(); channel.outer() != null; channel = channel.outer()) {
            values.addInt(counts ? channel.count() : channel.index());
        }
        return values;
    }

    private static boolean isOutside(OperatorContext context) {
        return context.channel().outer() == null;
    }
}
