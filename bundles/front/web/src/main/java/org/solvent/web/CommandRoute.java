package org.solvent.web;

import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.nio.file.Path;
import java.util.concurrent.Semaphore;
import java.util.function.Supplier;
import org.solvent.api.command.Syntax;
import org.solvent.api.model.ModelReader;
import org.solvent.commands.Commands;

/** {@code POST /api/v1/COMMAND}, for whatever commands are registered at the time. */
final class CommandRoute {
    private final Supplier<Commands> commands;
    private final Supplier<ModelReader> models;
    private final Limits limits;
    private final Path scratch;
    private final Semaphore places;

    CommandRoute(Supplier<Commands> commands, Supplier<ModelReader> models, Limits limits, Path scratch) {
        this.commands = commands;
        this.models = models;
        this.limits = limits;
        this.scratch = scratch;
        places = new Semaphore(limits.concurrent());
    }

    Reply description() {
        return Reply.json(Reply.OK, json -> new OpenApi(json).describe(commands.get(), limits));
    }

    Reply answer(String name, HttpServletRequest request, HttpServletResponse response) throws IOException {
        Commands registry = commands.get();
        Syntax syntax = registry.syntax(name)
                .orElseThrow(() -> new Refusal(
                        Refusal.NOT_FOUND, "there is no command '" + name + "'; /api/v1/openapi.json lists them"));
        if (syntax.has(Syntax.Trait.ADMINISTERS)) {
            throw Refusal.badInput(name + " changes the installation, which no request may; use the command line");
        }
        if (!places.tryAcquire()) {
            response.setHeader("Retry-After", "1");
            throw new Refusal(
                    Refusal.TOO_MANY,
                    "the server is busy, and runs at most " + limits.concurrent() + " at once; try again shortly");
        }
        try (RequestFiles files = new RequestFiles(scratch)) {
            Submission submission = Submission.read(request, files);
            CommandWords words = new CommandWords(name, syntax, submission);
            try (ClientWatch client = new ClientWatch(request, response)) {
                return new CommandCall(submission.model().map(models.get()::of), files, limits.time(), client::isGone)
                        .run(registry, name, words);
            }
        } finally {
            places.release();
        }
    }
}
