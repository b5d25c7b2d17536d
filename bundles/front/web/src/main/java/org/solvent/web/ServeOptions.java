package org.solvent.web;

import java.time.Duration;
import org.solvent.api.BadInputException;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** What {@code serve} takes. */
@Command(
        name = "solvent serve",
        description = "The workbench in a browser, and the commands over HTTP, for this machine only.%n",
        footer = "%nExample:%n  solvent serve --port 8642",
        sortOptions = false,
        usageHelpWidth = 100)
final class ServeOptions {
    private static final int DAY_SECONDS = 86_400;
    /** Jetty has 200 threads, and needs some to refuse with. */
    private static final int MOST_CONCURRENT = 100;

    @Option(names = "--port", paramLabel = "N", description = "The port on 127.0.0.1 (default: 0, a free one).")
    int port;

    @Option(
            names = "--time-limit",
            paramLabel = "SECONDS",
            description = "Cancel a request after this long (default: ${DEFAULT-VALUE}).")
    int seconds = 300;

    @Option(
            names = "--concurrent",
            paramLabel = "N",
            description = "The most commands that run at once (default: ${DEFAULT-VALUE}).")
    int concurrent = 16;

    @Option(
            names = "--attached",
            description = "Stop when standard input ends, and so with the program that started it.")
    boolean attached;

    @Option(
            names = {"-h", "--help"},
            usageHelp = true,
            description = "Show this help.")
    boolean help;

    Limits limits() {
        if (seconds < 1 || seconds > DAY_SECONDS) {
            throw new BadInputException("--time-limit is " + seconds + "; give 1 to " + DAY_SECONDS);
        }
        if (concurrent < 1 || concurrent > MOST_CONCURRENT) {
            throw new BadInputException("--concurrent is " + concurrent + "; give 1 to " + MOST_CONCURRENT);
        }
        return new Limits(Duration.ofSeconds(seconds), concurrent);
    }
}
