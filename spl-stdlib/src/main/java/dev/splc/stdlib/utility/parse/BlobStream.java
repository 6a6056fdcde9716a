package dev.splc.stdlib.utility.parse;

import dev.splc.runtime.binary.ByteOutput;
import dev.splc.runtime.value.Blob;
import dev.splc.stdlib.format.io.BulkInput;

/** The blobs that have arrived, as one stream. It answers a read with 0 while it waits for more. */
public final class BlobStream extends BulkInput {
    private final ByteOutput bytes = new ByteOutput();
    private int position;
    private boolean ended;

    public void add(Blob blob) {
        if (!ended) {
            blob.writeTo(bytes);
        }
    }

    public void end() {
        ended = true;
    }

    @Override
    public int read(byte[] into, int offset, int length) {
        int count = Math.min(length, bytes.size() - position);
        System.arraycopy(bytes.array(), position, into, offset, count);
        position += count;
        if (position == bytes.size()) {
            discardUnread();
        }
        return count == 0 && ended ? -1 : count;
    }

    /** Frees what a reader that has given up will never take. */
    public void discardUnread() {
        bytes.reset();
        position = 0;
    }
}
