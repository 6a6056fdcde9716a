package dev.splc.runtime.pe;

import dev.splc.runtime.SplException;
import dev.splc.runtime.binary.BinaryReader;
import dev.splc.runtime.binary.BinaryWriter;
import java.util.Map;

/** A host's access to the state of a processing element's operators, by their names. All must be at rest. */
public final class ElementState {
    private ElementState() {}

    /** Call it before the element opens. */
    public static void recoverThrough(ProcessingElement element, RecoveryHost host) {
        element.recoveryHost = host;
    }

    public static void save(ProcessingElement element, Map<String, byte[]> states) {
        for (OperatorContext context : element.contexts()) {
            BinaryWriter out = new BinaryWriter();
            try {
                context.operator.saveAll(out);
            } catch (RuntimeException | Error e) {
                throw context.operator.failure(e);
            }
            states.put(context.name(), out.toBytes());
        }
    }

    public static void restore(ProcessingElement element, Map<String, byte[]> states) {
        for (OperatorContext context : element.contexts()) {
            try {
                byte[] state = states.get(context.name());
                BinaryReader in = state == null ? null : new BinaryReader(state);
                if (in != null) {
                    context.operator.restoreAll(in);
                }
                if (in == null || !in.atEnd()) {
                    throw new SplException("the checkpoint has no state that fits this operator");
                }
            } catch (RuntimeException | Error e) {
                throw context.operator.failure(e);
            }
        }
    }

    /** Tells the operators that the checkpoint that {@link RecoveryHost#sequenceId} names is safely stored. */
    public static void complete(ProcessingElement element) {
        for (OperatorContext context : element.contexts()) {
            try {
                context.operator.checkpointComplete();
            } catch (RuntimeException | Error e) {
                throw context.operator.failure(e);
            }
        }
    }
}
