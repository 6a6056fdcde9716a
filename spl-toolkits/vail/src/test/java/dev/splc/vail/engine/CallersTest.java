package dev.splc.vail.engine;

import static dev.splc.vail.engine.TestApplication.json;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import org.junit.jupiter.api.Test;

class CallersTest {
    private static final Caller CLERK = new Caller("clerk", List.of("reader"), Set.of("shop"), false, Map.of());

    private final TestApplication application = new TestApplication();
    private final Engine engine = application.engine;

    private void define(String name, String with, Procedure.Body body) {
        engine.define(Procedure.named(name, "p.vail", 1).with(json(with)).body(body));
    }

    @Test
    void aGroupRestrictsAProcedureEvenThroughAnother() {
        define("ours", "{'ars_group': 'shop'}", (x, arguments) -> "ours");
        define("theirs", "{'ars_group': 'office'}", (x, arguments) -> "theirs");
        define("detour", "{}", (x, arguments) -> x.call("theirs"));
        application.start();

        assertThat(engine.<Object>runAs(CLERK, x -> x.call("ours"))).isEqualTo("ours");
        assertThat(engine.<Object>runAs(Caller.SYSTEM, x -> x.call("detour"))).isEqualTo("theirs");
        assertThatThrownBy(() -> engine.runAs(CLERK, x -> x.call("detour")))
                .hasMessage("theirs is only for members of the group office");
        assertThatThrownBy(() -> define("ours", "{}", (x, arguments) -> null)).hasMessageContaining("cannot change");
    }

    @Test
    void theProfilesOfAProcedureReplaceThoseOfItsCaller() {
        List<String> checks = new ArrayList<>();
        engine.guardWith((caller, operation, path) -> checks.add(caller.profiles() + " " + operation + " " + path));
        define("raised", "{'profiles': ['writer']}", (x, arguments) -> {
            x.publishToTopic("/t", 1L);
            return null;
        });
        application.start();
        engine.runAs(CLERK, x -> x.call("raised"));

        assertThat(checks).containsExactly("[reader] execute /procedures/raised", "[writer] publish /topics/t");
    }

    @Test
    void aPrivateProcedureIsNeverCalledFromOutside() {
        engine.define(Procedure.named("S.hidden", "p.vail", 1)
                .inService("S")
                .asPrivate()
                .body((x, arguments) -> 1L));

        assertThat(application.start().errorOf(x -> x.call("S.hidden"))).hasMessage("S.hidden is private");
    }

    @Test
    void theInboxRunsRequestsOnTheThreadThatEmptiesIt() throws InterruptedException {
        Inbox inbox = engine.inbox();
        List<CompletableFuture<Thread>> served = new ArrayList<>();
        Thread client = new Thread(() -> served.add(inbox.submit(Thread::currentThread)));
        client.start();
        assertThat(inbox.await()).isTrue();
        inbox.runAll();
        client.join();
        CompletableFuture<Thread> refused = inbox.submit(Thread::currentThread);
        engine.close();

        assertThat(served.get(0).join()).isSameAs(Thread.currentThread());
        assertThat(refused).isCompletedExceptionally();
        assertThat(inbox.await()).isFalse();
    }
}
