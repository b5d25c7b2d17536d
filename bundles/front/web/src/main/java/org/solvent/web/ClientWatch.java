package org.solvent.web;

import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import org.eclipse.jetty.ee11.servlet.ServletContextRequest;
import org.eclipse.jetty.io.EndPoint;
import org.eclipse.jetty.util.BufferUtil;

/**
 * Tells whether the sender of a request has hung up. A servlet learns of that only when it writes, so this tries to read
 * from Jetty's connection, which does not block and has nothing more to give once the body is read.
 */
final class ClientWatch implements AutoCloseable {
    /** Solvers ask very often. A quick request is over before the first look. */
    private static final long NANOS_BETWEEN_LOOKS = 10_000_000;

    private final EndPoint connection;
    private final HttpServletResponse response;
    private volatile long lastLook = System.nanoTime();
    private volatile boolean gone;
    private boolean tookFromNextRequest;
    private boolean closed;

    ClientWatch(HttpServletRequest request, HttpServletResponse response) {
        this.response = response;
        connection = ServletContextRequest.getServletContextRequest(request)
                .getConnectionMetaData()
                .getConnection()
                .getEndPoint();
    }

    boolean isGone() {
        if (!gone && System.nanoTime() - lastLook > NANOS_BETWEEN_LOOKS) {
            look();
        }
        return gone;
    }

    private synchronized void look() {
        lastLook = System.nanoTime();
        try {
            int read = closed ? -1 : connection.fill(BufferUtil.allocate(1));
            gone = read < 0;
            tookFromNextRequest |= read > 0;
        } catch (IOException e) {
            gone = true;
        }
    }

    /** A client that sent its next request early will send it again on a new connection. */
    @Override
    public synchronized void close() {
        closed = true;
        if (tookFromNextRequest) {
            response.setHeader("Connection", "close");
        }
    }
}
