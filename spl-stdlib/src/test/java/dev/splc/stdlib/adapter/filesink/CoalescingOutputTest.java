package dev.splc.stdlib.adapter.filesink;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIOException;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

@Timeout(30)
class CoalescingOutputTest {
    private static final int RECORDS = 20_000;

    private static void writeAndFlush(CoalescingOutput output, int records) throws IOException {
        for (int i = 0; i < records; i++) {
            output.write('x');
            output.flushSoon();
        }
    }

    @Test
    void aFewFlushesHappenAtOnce() throws IOException {
        ByteArrayOutputStream file = new ByteArrayOutputStream();
        writeAndFlush(new CoalescingOutput(file), 100);
        assertThat(file.size()).isEqualTo(100);
    }

    @Test
    void aBurstArrivesWholeInFewerWrites() throws Exception {
        AtomicInteger writes = new AtomicInteger();
        CountDownLatch complete = new CountDownLatch(1);
        ByteArrayOutputStream file = new ByteArrayOutputStream() {
            @Override
            public synchronized void write(byte[] bytes, int offset, int length) {
                super.write(bytes, offset, length);
                writes.incrementAndGet();
                if (size() == RECORDS) {
                    complete.countDown();
                }
            }
        };
        writeAndFlush(new CoalescingOutput(file), RECORDS);
        complete.await();
        assertThat(writes).hasValueLessThan(RECORDS / 2);
    }

    @Test
    void aFailureInTheBackgroundReachesTheWriter() {
        Thread writer = Thread.currentThread();
        CoalescingOutput output = new CoalescingOutput(new OutputStream() {
            @Override
            public void write(int b) throws IOException {
                if (!Thread.currentThread().equals(writer)) {
                    throw new IOException("disk full");
                }
            }
        });
        assertThatIOException()
                .isThrownBy(() -> writeAndFlush(output, Integer.MAX_VALUE))
                .withMessage("disk full");
        assertThatIOException().isThrownBy(output::close).withMessage("disk full");
    }
}
