package dev.splc.eventscript.runtime;

import static org.assertj.core.api.Assertions.assertThat;

import dev.splc.runtime.binary.BinaryReader;
import dev.splc.runtime.binary.BinaryWriter;
import dev.splc.runtime.clock.Clock;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** The two collections of instances, against the JDK's. */
class InstancesTest {
    private final Random random = new Random(1);

    private static final class Plain extends Instance {
        @Override
        protected void writeFields(BinaryWriter out) {}

        @Override
        protected void readFields(BinaryReader in) {}
    }

    @Test
    void groupsKeepTheirOrderAndBucketsThroughGrowthAndRemoval() {
        Groups groups = new Groups();
        List<Instance> model = new ArrayList<>();
        for (int i = 0; i < 1000; i++) {
            Instance instance = new Plain();
            instance.hash = random.nextInt(100);
            groups.add(instance);
            model.add(instance);
            if (random.nextInt(3) == 0) {
                groups.remove(model.remove(random.nextInt(model.size())));
            }
        }
        assertThat(Stream.iterate(groups.oldest(), Objects::nonNull, each -> each.younger))
                .isEqualTo(model);
        assertThat(IntStream.range(0, 100)
                        .boxed()
                        .flatMap(hash -> Stream.iterate(groups.bucket(hash), Objects::nonNull, each -> each.collision)))
                .containsExactlyInAnyOrderElementsOf(model);
    }

    @Test
    void theAgendaYieldsByTimeAndThenByAge() {
        Agenda agenda = new Agenda();
        List<Timing> model = IntStream.range(0, 300)
                .mapToObj(i -> new Timing(new Plain(), i))
                .collect(Collectors.toCollection(ArrayList::new));
        for (int round = 0; round < 3; round++) {
            for (Timing timing : model) {
                timing.offer(0, random.nextInt(50));
                agenda.enter(timing);
            }
        }
        model.sort(Comparator.comparingLong(each -> each.due));
        assertThat(Stream.generate(agenda::removeFirst).limit(model.size())).isEqualTo(model);
        assertThat(agenda.firstWake()).isEqualTo(Clock.NEVER);
    }
}
