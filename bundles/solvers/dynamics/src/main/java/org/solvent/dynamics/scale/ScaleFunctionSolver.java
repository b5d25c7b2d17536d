package org.solvent.dynamics.scale;

import java.util.Optional;
import java.util.function.DoubleFunction;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.propertytypes.ServiceRanking;
import org.solvent.api.Named;
import org.solvent.api.solver.Control;
import org.solvent.api.solver.Solver;
import org.solvent.dynamics.Surplus;
import org.solvent.dynamics.SurplusSolver;
import org.solvent.numerics.Bounded;

/** Volatility and a dividend barrier with phase-type claims, by inverting the scale function's transform. */
@Component(service = Solver.class)
@Named("scale-functions")
@ServiceRanking(35)
public final class ScaleFunctionSolver extends SurplusSolver {
    public ScaleFunctionSolver() {
        super(1e-8);
    }

    @Override
    protected Optional<String> obstacle(Surplus surplus) {
        if (surplus.interest() > 0) {
            return Optional.of("it does not allow for interest");
        }
        return surplus.claims().phaseType().filter(Exponent::isAcyclic).isPresent()
                ? Optional.empty()
                : Optional.of("the claims are not phase-type, or their phases lead back");
    }

    private static Exponent exponent(Surplus surplus) {
        return new Exponent(surplus, surplus.claims().phaseType().orElseThrow());
    }

    @Override
    protected DoubleFunction<Bounded> ruin(
            Surplus surplus, double horizon, double discount, double tolerance, Control control) {
        return new ScaleRuin(exponent(surplus), horizon, discount, tolerance, control)::at;
    }

    @Override
    protected Dividends dividends(Surplus surplus, double highest, double discount, double tolerance, Control control) {
        return new ScaleDividends(exponent(surplus), discount, tolerance)::at;
    }
}
