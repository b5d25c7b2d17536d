package org.solvent.distributions;

import java.util.Collections;
import java.util.Map;
import java.util.WeakHashMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.DoubleUnaryOperator;
import org.osgi.service.component.annotations.Component;
import org.solvent.api.BadInputException;
import org.solvent.api.law.Law;
import org.solvent.api.law.Laws;
import org.solvent.api.law.PhaseType;
import org.solvent.api.law.Treaty;

/** Builds the laws that need not be phase-type. */
@Component
public final class LawService implements Laws {
    /** A question is approximated for each solver that is asked, and again in each round of a search. */
    private final Map<Law, Map<Double, Approximation>> approximations =
            Collections.synchronizedMap(new WeakHashMap<>());

    @Override
    public Approximation approximate(Law law, double accuracy) {
        return law.phaseType()
                .map(exact -> new Approximation(exact, 0, 0, true))
                .orElseGet(() -> approximations
                        .computeIfAbsent(law, key -> new ConcurrentHashMap<>())
                        .computeIfAbsent(accuracy, key -> new Approximator(law, accuracy).best()));
    }

    @Override
    public Law gamma(double shape, double rate, double shift) {
        return new GammaLaw(shape, rate, shift);
    }

    @Override
    public Law lognormal(double meanlog, double sdlog) {
        return new LognormalLaw(meanlog, sdlog);
    }

    @Override
    public Law weibull(double shape, double scale) {
        return new WeibullLaw(shape, scale);
    }

    @Override
    public Law pareto(double shape, double scale) {
        return ParetoLaw.pareto(shape, scale);
    }

    @Override
    public Law generalisedPareto(double shape, double scale) {
        return shape == 0 ? new PhaseTypeService().exponential(1 / scale) : ParetoLaw.generalised(shape, scale);
    }

    @Override
    public Law empirical(double[] amounts) {
        return new EmpiricalLaw(amounts);
    }

    @Override
    public Law above(Law law, double level) {
        if (!(law.survival(level) > 1e-250)) {
            throw new BadInputException("the law all but never exceeds " + level + "; give a lower level");
        }
        if (law instanceof EmpiricalLaw observed) {
            return observed.above(level);
        }
        return level <= law.quantile(0) && law.cdf(level) == 0 ? law : new ConditionedLaw(law, level);
    }

    @Override
    public Law paid(Law claims, Treaty treaty, Treaty.Side side) {
        if (claims instanceof EmpiricalLaw observed) {
            return observed.map(amount -> treaty.paid(side, amount));
        }
        return claims instanceof PhaseType chain && treaty.isQuotaShare() && treaty.share(side) > 1e-50
                ? new PhaseTypeService().scaled(chain, treaty.share(side))
                : new PaidLaw(claims, treaty, side);
    }

    @Override
    public Law spliced(Law body, double splice, double tailWeight, Law excess) {
        return new SplicedLaw(body, splice, tailWeight, excess);
    }

    @Override
    public Law fromSurvival(Map<String, Object> definition, DoubleUnaryOperator survival) {
        return new SurvivalLaw(definition, survival);
    }
}
