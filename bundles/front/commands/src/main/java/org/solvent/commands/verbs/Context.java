package org.solvent.commands.verbs;

import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.solvent.admin.Features;
import org.solvent.api.BadInputException;
import org.solvent.api.engine.Engine;
import org.solvent.api.fit.Fitter;
import org.solvent.api.law.Laws;
import org.solvent.api.model.ModelReader;
import org.solvent.api.solver.Control;
import org.solvent.api.solver.Options;
import org.solvent.commands.output.Report;
import org.solvent.io.Words;

/**
 * What a running command works with.
 *
 * @param solverOptions the options that solvers declared and the user gave
 */
record Context(
        Services services, Path folder, Control control, Options solverOptions, Report report, List<Path> inputs) {
    /** The services that are registered as the command starts. */
    record Services(
            Engine engine, ModelReader models, Laws laws, Map<String, Fitter> fitters, Optional<Features> features) {}

    Engine engine() {
        return services.engine();
    }

    /** A file that is read, and so must not be written over. */
    Path input(String name) {
        Path file = file(name);
        inputs.add(file);
        return file;
    }

    Path file(String name) {
        try {
            return name.equals("-") ? Path.of(name) : folder.resolve(name);
        } catch (InvalidPathException e) {
            throw new BadInputException(Words.quoted(name) + " is no file name here; check it, and the locale", e);
        }
    }
}
