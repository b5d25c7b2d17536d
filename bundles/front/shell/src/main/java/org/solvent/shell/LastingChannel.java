package org.solvent.shell;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.channels.WritableByteChannel;

/** A channel that stays open. The JDK's closes for good when Ctrl-C interrupts a write, or when a statement ends. */
final class LastingChannel implements WritableByteChannel {
    private final OutputStream out;

    LastingChannel(OutputStream out) {
        this.out = out;
    }

    @Override
    public synchronized int write(ByteBuffer source) throws IOException {
        byte[] bytes = new byte[source.remaining()];
        source.get(bytes);
        out.write(bytes);
        return bytes.length;
    }

    @Override
    public boolean isOpen() {
        return true;
    }

    @Override
    public void close() {}
}
