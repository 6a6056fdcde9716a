package dev.splc.flink.control;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import org.apache.flink.api.common.typeutils.base.array.BytePrimitiveArraySerializer;
import org.apache.flink.runtime.operators.coordination.CoordinationResponse;
import org.apache.flink.streaming.api.operators.collect.CollectCoordinationResponse;
import org.apache.flink.util.InstantiationUtil;

/** Flink decodes a response without the job's classes, so one of its own classes has to carry ours as bytes. */
final class Replies {
    private Replies() {}

    static CoordinationResponse wrap(Object answer) {
        try {
            byte[] bytes = InstantiationUtil.serializeToByteArray(
                    BytePrimitiveArraySerializer.INSTANCE, InstantiationUtil.serializeObject(answer));
            return new CollectCoordinationResponse("", 0, List.of(bytes));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    static <T> T unwrap(CoordinationResponse response, Class<T> type) {
        try {
            byte[] bytes = ((CollectCoordinationResponse) response)
                    .getResults(BytePrimitiveArraySerializer.INSTANCE)
                    .get(0);
            return type.cast(InstantiationUtil.deserializeObject(bytes, Replies.class.getClassLoader()));
        } catch (IOException | ClassNotFoundException e) {
            throw new IllegalStateException("the coordinator's answer cannot be read", e);
        }
    }
}
