package org.solvent.web;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import org.solvent.api.BadInputException;
import org.solvent.api.claims.AmbiguousFileException;
import org.solvent.api.claims.Reading;
import org.solvent.api.model.ModelDocument;
import org.solvent.commands.Commands;
import org.solvent.commands.Outcome;

/** One run of a command for a request. It can reach only the request's own files. */
final class CommandCall implements Commands.Caller {
    private static final String NOTE = "note: ";
    private static final String FAILURE = "solvent: ";

    private final Optional<ModelDocument> model;
    private final RequestFiles files;
    private final Duration time;
    private final BooleanSupplier abandoned;
    private final long started = System.nanoTime();
    private final Capture results = new Capture();
    private final Capture messages = new Capture();
    private List<Reading> readings = List.of();

    /** Keeps what is printed, up to the limit. */
    private static final class Capture extends ByteArrayOutputStream {
        private volatile boolean full;

        @Override
        public synchronized void write(byte[] bytes, int offset, int length) {
            if (count + length > Limits.ANSWER_MEGABYTES * Limits.MEGABYTE) {
                full = true;
            } else {
                super.write(bytes, offset, length);
            }
        }
    }

    CommandCall(Optional<ModelDocument> model, RequestFiles files, Duration time, BooleanSupplier abandoned) {
        this.model = model;
        this.files = files;
        this.time = time;
        this.abandoned = abandoned;
    }

    Reply run(Commands commands, String name, CommandWords words) throws IOException {
        Optional<Path> download = words.download().isPresent()
                ? Optional.of(files.reserve(words.download().get()))
                : Optional.empty();
        int status = commands.run(name, words.words(), this).status();
        if (results.full) {
            throw Limits.tooLarge("the answer", Limits.ANSWER_MEGABYTES);
        }
        if (status != Outcome.ANSWERED) {
            throw refusal(status);
        }
        if (download.isEmpty()) {
            return new Reply(Reply.OK, Reply.JSON, text(results).getBytes(StandardCharsets.UTF_8));
        }
        if (!Files.exists(download.get())) {
            throw Refusal.badInput(name + " wrote no such file for this input; leave --"
                    + words.download().get() + " out");
        }
        return new Reply(Reply.OK, Reply.FILE, Files.readAllBytes(download.get()));
    }

    private String text(Capture capture) {
        return files.withoutFolder(capture.toString(StandardCharsets.UTF_8));
    }

    private Refusal refusal(int status) {
        if (status == Outcome.CANCELLED) {
            return new Refusal(
                    Refusal.TOO_SLOW,
                    "the work was cancelled, since a request may take " + time.toSeconds()
                            + " s; ask for less, or start `serve` with a longer --time-limit");
        }
        // The notes come first, and the failure, which may have several lines, last.
        String told = "\n" + text(messages);
        int failure = Math.max(0, told.indexOf("\n" + FAILURE));
        List<String> notes = told.substring(0, failure)
                .lines()
                .filter(line -> line.startsWith(NOTE))
                .map(line -> line.substring(NOTE.length()))
                .toList();
        int code = switch (status) {
            case Outcome.BAD_INPUT -> Refusal.BAD_INPUT;
            case Outcome.NO_SOLVER -> Refusal.NO_SOLVER;
            default -> Refusal.FAULT;
        };
        return new Refusal(code, told.substring(failure).strip().replaceFirst(FAILURE, ""), notes, readings);
    }

    @Override
    public void refused(BadInputException reason) {
        for (Throwable cause = reason; cause != null; cause = cause.getCause()) {
            if (cause instanceof AmbiguousFileException ambiguous) {
                readings = ambiguous.readings();
            }
        }
    }

    @Override
    public boolean isCancelled() {
        return results.full || System.nanoTime() - started > time.toNanos() || abandoned.getAsBoolean();
    }

    @Override
    public Path folder() {
        throw new IllegalStateException("a request has no folder, only its files");
    }

    @Override
    public Optional<Map<String, Path>> files() {
        return Optional.of(files.byName());
    }

    @Override
    public Optional<ModelDocument> model() {
        return model;
    }

    @Override
    public PrintStream messages() {
        return new PrintStream(messages, true, StandardCharsets.UTF_8);
    }

    @Override
    public Optional<PrintStream> results() {
        return Optional.of(new PrintStream(results, true, StandardCharsets.UTF_8));
    }

    @Override
    public boolean isTerminal() {
        return false;
    }
}
