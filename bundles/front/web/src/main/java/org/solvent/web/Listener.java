package org.solvent.web;

import jakarta.servlet.Servlet;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.ServerSocket;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Map;
import org.osgi.framework.BundleContext;
import org.osgi.framework.FrameworkUtil;
import org.osgi.framework.InvalidSyntaxException;
import org.osgi.service.cm.ConfigurationAdmin;
import org.osgi.util.tracker.ServiceTracker;
import org.solvent.api.BadInputException;

/** Puts a servlet on the whiteboard, and has Felix's Jetty listen for it on loopback. */
record Listener(BundleContext context, ConfigurationAdmin configurations) {
    static final String HOST = "127.0.0.1";

    private static final String SERVLET = "osgi.http.whiteboard.servlet.";
    private static final Duration LONGEST_START = Duration.ofMinutes(2);
    /** Jetty counts a connection as idle while its command works, so it is given longer than a command. */
    private static final Duration IDLE_MARGIN = Duration.ofMinutes(1);

    /** The port itself, or a free one for 0. Jetty would only log that a port is taken. */
    static int available(int port) {
        try (ServerSocket trial = new ServerSocket()) {
            trial.bind(new InetSocketAddress(InetAddress.getAllByName(HOST)[0], port));
            return trial.getLocalPort();
        } catch (IOException | IllegalArgumentException e) {
            throw new BadInputException(
                    "the port " + port + " cannot be used (" + e.getMessage() + "); give another, or --port 0", e);
        }
    }

    /** Returns once requests are answered. */
    void open(int port, Servlet servlet, Limits limits, Path scratch)
            throws IOException, InvalidSyntaxException, InterruptedException {
        context.registerService(
                Servlet.class,
                servlet,
                FrameworkUtil.asDictionary(Map.of(
                        SERVLET + "pattern",
                        "/*",
                        SERVLET + "multipart.enabled",
                        true,
                        SERVLET + "multipart.location",
                        scratch.toString(),
                        SERVLET + "multipart.fileSizeThreshold",
                        Limits.MEGABYTE,
                        SERVLET + "multipart.maxRequestSize",
                        (long) Limits.UPLOAD_MEGABYTES * Limits.MEGABYTE)));
        configurations
                .getConfiguration("org.apache.felix.http", "?")
                .update(FrameworkUtil.asDictionary(Map.of(
                        "org.apache.felix.http.enable",
                        true,
                        "org.apache.felix.http.host",
                        HOST,
                        "org.osgi.service.http.port",
                        String.valueOf(port),
                        "org.apache.felix.http.timeout",
                        (int) limits.time().plus(IDLE_MARGIN).toMillis())));
        ServiceTracker<Object, Object> listening =
                new ServiceTracker<>(context, context.createFilter("(osgi.http.endpoint=http://" + HOST + "*)"), null);
        listening.open(true);
        try {
            if (listening.waitForService(LONGEST_START.toMillis()) == null) {
                throw new IOException("Jetty did not start; SOLVENT_OPTS=-Dsolvent.debug=true shows why");
            }
        } finally {
            listening.close();
        }
    }
}
