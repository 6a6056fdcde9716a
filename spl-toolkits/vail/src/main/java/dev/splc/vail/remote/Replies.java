package dev.splc.vail.remote;

import dev.splc.vail.engine.Execution;
import dev.splc.vail.value.Sequence;
import dev.splc.vail.value.VailError;
import dev.splc.vail.value.Values;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.NoSuchElementException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** What the nodes answer to one statement, in the order of arrival. */
public final class Replies implements Iterable<Reply> {
    record Call(Map<String, @Nullable Object> node, CompletableFuture<@Nullable Object> answer) {}

    private final Execution execution;
    private final Request request;
    private final List<Call> pending;
    private final boolean isSingleton;

    Replies(Execution execution, Request request, List<Call> calls, boolean isSingleton) {
        this.execution = execution;
        this.request = request;
        this.pending = calls;
        this.isSingleton = isSingleton;
    }

    /** One reply for each node, or for each row of a SELECT. There is one pass. */
    @Override
    public Iterator<Reply> iterator() {
        return new Iterator<>() {
            private final Deque<Reply> arrived = new ArrayDeque<>();

            @Override
            public boolean hasNext() {
                while (arrived.isEmpty() && !pending.isEmpty()) {
                    Reply whole = nextWhole();
                    if (whole.failed()) {
                        arrived.add(whole);
                    } else {
                        request.itemsOf(whole.value()).forEach(item -> arrived.add(whole.with(item)));
                    }
                }
                return !arrived.isEmpty();
            }

            @Override
            public Reply next() {
                if (!hasNext()) {
                    throw new NoSuchElementException();
                }
                return arrived.remove();
            }
        };
    }

    /** The statement's value; a failure is logged and left out. */
    public @Nullable Object result() {
        return collect(Reply::ignore);
    }

    /** The statement's value; the handler is given the status of each failure. */
    public @Nullable Object result(Consumer<@Nullable Object> onError) {
        return collect(failure -> onError.accept(failure.status()));
    }

    private @Nullable Object collect(Consumer<Reply> onFailure) {
        if (isSingleton && pending.isEmpty()) {
            return request.isSelect() ? Values.array() : null;
        }
        List<@Nullable Object> values = new ArrayList<>();
        for (Reply reply : isSingleton ? List.of(nextWhole()) : this) {
            if (reply.failed()) {
                onFailure.accept(reply);
            } else {
                values.add(reply.value());
            }
        }
        return !isSingleton ? Sequence.of(values) : values.isEmpty() ? null : values.get(0);
    }

    private Reply nextWhole() {
        try {
            Interludes.of(execution.engine()).awaitUntil(() -> pending.stream().anyMatch(call -> call.answer.isDone()));
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new VailError(Refusal.STOPPING, "the application is stopping");
        }
        Call call = pending.stream()
                .filter(each -> each.answer.isDone())
                .findFirst()
                .orElseThrow();
        pending.remove(call);
        try {
            return new Reply(execution, call.node, request.complete(execution, call.answer.join()), null);
        } catch (CompletionException e) {
            return new Reply(
                    execution,
                    call.node,
                    null,
                    VailError.of(e.getCause() instanceof RuntimeException cause ? cause : e));
        } catch (VailError e) {
            return new Reply(execution, call.node, null, e);
        }
    }
}
