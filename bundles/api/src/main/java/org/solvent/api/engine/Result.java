package org.solvent.api.engine;

import java.util.List;
import org.solvent.api.solver.Options;

/**
 * A checked answer, with its provenance.
 *
 * @param <R> the type of a row
 * @param notes warnings for the user
 * @param options the options in force, defaults included: with the model, enough to compute it again
 * @param seconds the computing time
 */
public record Result<R>(List<R> rows, List<String> notes, SolverInfo solver, Options options, double seconds) {
    public Result {
        rows = List.copyOf(rows);
        notes = List.copyOf(notes);
    }
}
