package org.solvent.web;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CountDownLatch;
import java.util.function.ToIntFunction;
import org.jspecify.annotations.Nullable;
import org.osgi.framework.BundleContext;
import org.osgi.framework.InvalidSyntaxException;
import org.osgi.service.cm.ConfigurationAdmin;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;
import org.osgi.service.component.annotations.ReferenceCardinality;
import org.solvent.api.BadInputException;
import org.solvent.api.model.ModelReader;
import org.solvent.commands.Commands;
import org.solvent.commands.Outcome;
import picocli.CommandLine;

/** {@code serve}. The launcher finds it by its property. It outlives the services that it calls, which may restart. */
@Component(property = "solvent.entry=serve")
public final class ServeEntry implements ToIntFunction<List<String>> {
    private final BundleContext context;
    private final Listener listener;

    @Reference(cardinality = ReferenceCardinality.OPTIONAL)
    private volatile @Nullable Commands commands;

    @Reference(cardinality = ReferenceCardinality.OPTIONAL)
    private volatile @Nullable ModelReader models;

    @Activate
    public ServeEntry(BundleContext context, @Reference ConfigurationAdmin configurations) {
        this.context = context;
        listener = new Listener(context, configurations);
    }

    @Override
    public int applyAsInt(List<String> arguments) {
        ServeOptions options = new ServeOptions();
        CommandLine line = new CommandLine(options).setExpandAtFiles(false);
        try {
            line.parseArgs(arguments.toArray(String[]::new));
            if (options.help) {
                line.usage(System.out, CommandLine.Help.Ansi.OFF);
            } else {
                serve(options);
            }
            return Outcome.ANSWERED;
        } catch (CommandLine.ParameterException e) {
            throw new BadInputException(e.getMessage() + "; see `serve --help`", e);
        } catch (IOException | InvalidSyntaxException e) {
            System.err.println("solvent: the server cannot run: " + e.getMessage());
            return Outcome.FAULT;
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            return Outcome.CANCELLED;
        }
    }

    private void serve(ServeOptions options) throws IOException, InvalidSyntaxException, InterruptedException {
        Limits limits = options.limits();
        int port = Listener.available(options.port);
        // The framework's storage is private to the user, and is removed when Solvent stops.
        Path scratch = Files.createDirectories(
                context.getDataFile("uploads").toPath().toAbsolutePath().normalize());
        Gate gate = new Gate(port);
        CommandRoute route = new CommandRoute(() -> present(commands), () -> present(models), limits, scratch);
        Shelf shelf = new Shelf(Path.of(context.getProperty("solvent.home"), "examples"));
        listener.open(port, new Routes(gate, route, shelf), limits, scratch);
        System.out.println(gate.pageAddress());
        System.out.flush();
        if (options.attached) {
            System.in.transferTo(OutputStream.nullOutputStream());
        } else {
            System.err.println("Open this address in a browser. Ctrl-C stops the server.");
            new CountDownLatch(1).await();
        }
    }

    private static <T> T present(@Nullable T service) {
        if (service == null) {
            throw new Refusal(Refusal.RESTARTING, "Solvent's bundles are restarting; try again shortly");
        }
        return service;
    }
}
