package org.solvent.company;

import java.util.function.Supplier;
import org.osgi.service.component.ComponentContext;
import org.solvent.api.engine.Engine;
import org.solvent.api.engine.NoSolverException;
import org.solvent.company.programme.Accountant;

/**
 * Finds a service only when it is used. Every command loads this bundle's model kind and rewrite, and most never need
 * what those do; and the engine, which holds them, cannot also be held by them.
 */
public final class Lookup {
    /** The name of a component's reference to the accounting service. */
    public static final String ACCOUNTING = "accounting";

    /** The name of a component's reference to the engine. */
    public static final String ENGINE = "engine";

    private Lookup() {}

    public static Supplier<Accountant> accounting(ComponentContext context) {
        return of(context, ACCOUNTING, "the bundle of the company model is stopping; ask again");
    }

    public static Supplier<Engine> engine(ComponentContext context) {
        return of(context, ENGINE, "the engine is not running; start its bundle");
    }

    /**
     * Binds a reference that the component declares by name.
     *
     * @param missing what to tell the user if the service is not there
     */
    public static <S> Supplier<S> of(ComponentContext context, String reference, String missing) {
        return () -> {
            S service = context.locateService(reference);
            if (service == null) {
                throw new NoSolverException(missing);
            }
            return service;
        };
    }
}
