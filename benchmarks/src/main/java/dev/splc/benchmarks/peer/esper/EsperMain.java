package dev.splc.benchmarks.peer.esper;

import com.espertech.esper.common.client.EventSender;
import com.espertech.esper.common.client.configuration.Configuration;
import com.espertech.esper.compiler.client.CompilerArguments;
import com.espertech.esper.compiler.client.EPCompileException;
import com.espertech.esper.compiler.client.EPCompilerProvider;
import com.espertech.esper.runtime.client.EPDeployException;
import com.espertech.esper.runtime.client.EPRuntime;
import com.espertech.esper.runtime.client.EPRuntimeProvider;
import dev.splc.benchmarks.peer.Rises;
import dev.splc.benchmarks.peer.Tick;

/** Argument: the number of events. */
public final class EsperMain {
    private static final String RISE = """
            select firstId, lastId from Tick match_recognize (
              partition by key
              measures A.id as firstId, C.id as lastId
              pattern (A B C)
              define A as A.price < %1$d, B as B.price >= %1$d and B.price < %2$d, C as C.price >= %2$d)
            """.formatted(Tick.MIDDLE, Tick.HIGH);

    private EsperMain() {}

    /** Esper's fastest way to deliver a row. */
    public static final class Subscriber {
        public void update(Long first, Long last) {
            Rises.add(first, last);
        }
    }

    public static void main(String[] arguments) throws EPCompileException, EPDeployException {
        Configuration configuration = configuration();
        EPRuntime esper = EPRuntimeProvider.getDefaultRuntime(configuration);
        esper.getDeploymentService()
                .deploy(EPCompilerProvider.getCompiler().compile(RISE, new CompilerArguments(configuration)))
                .getStatements()[0]
                .setSubscriber(new Subscriber());
        EventSender sender = esper.getEventService().getEventSender("Tick");
        long events = Long.parseLong(arguments[0]);
        for (long id = 0; id < events; id++) {
            sender.sendEvent(Rises.event(id, events));
        }
        Rises.report(System.nanoTime());
        esper.destroy();
    }

    /** Without the locks, ordering and timer that a single thread does not need. */
    private static Configuration configuration() {
        Configuration configuration = new Configuration();
        configuration.getCommon().addEventType(Tick.class);
        configuration.getCompiler().getByteCode().setAllowSubscriber(true);
        configuration.getRuntime().getExecution().setDisableLocking(true);
        configuration.getRuntime().getThreading().setInternalTimerEnabled(false);
        configuration.getRuntime().getThreading().setListenerDispatchPreserveOrder(false);
        return configuration;
    }
}
