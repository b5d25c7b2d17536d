package org.solvent.distributions;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.osgi.framework.BundleContext;
import org.osgi.framework.FrameworkUtil;
import org.osgi.framework.ServiceRegistration;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Deactivate;
import org.solvent.api.BadInputException;
import org.solvent.api.Named;
import org.solvent.api.law.Law;
import org.solvent.api.law.PhaseTypes;
import org.solvent.api.model.LawFamily;
import org.solvent.api.model.Parameters;

/** Registers each built-in law family as a service of its own, just as an outside bundle's component would be. */
@Component(
        service = {},
        immediate = true)
public final class BuiltInFamilies {
    private static final PhaseTypes PHASE_TYPES = new PhaseTypeService();

    private final List<ServiceRegistration<LawFamily>> registrations = new ArrayList<>();

    @Activate
    public BuiltInFamilies(BundleContext context) {
        byName().forEach((name, family) -> registrations.add(context.registerService(
                LawFamily.class, family, FrameworkUtil.asDictionary(Map.of(Named.PROPERTY, name)))));
    }

    @Deactivate
    void deactivate() {
        registrations.forEach(ServiceRegistration::unregister);
    }

    /** The families, by the name that follows {@code law:}. */
    public static Map<String, LawFamily> byName() {
        Map<String, LawFamily> families = new LinkedHashMap<>();
        families.put("exponential", BuiltInFamilies::exponential);
        families.put("erlang", BuiltInFamilies::erlang);
        families.put("gamma", BuiltInFamilies::gamma);
        families.put("hyperexponential", BuiltInFamilies::hyperexponential);
        families.put("mixed-erlang", BuiltInFamilies::mixedErlang);
        families.put("phase-type", BuiltInFamilies::phaseType);
        families.put("lognormal", BuiltInFamilies::lognormal);
        families.put("weibull", BuiltInFamilies::weibull);
        families.put("pareto", BuiltInFamilies::pareto);
        families.put("gpd", BuiltInFamilies::generalisedPareto);
        families.put("translated-gamma", BuiltInFamilies::translatedGamma);
        families.put("constant", BuiltInFamilies::constant);
        families.put("empirical", BuiltInFamilies::empirical);
        families.put("compound", BuiltInFamilies::compound);
        return families;
    }

    private static Law exponential(Parameters p) {
        p.allow("rate", "mean");
        return PHASE_TYPES.exponential(
                p.oneOf("rate", "mean").equals("rate") ? p.positive("rate") : 1 / p.positive("mean"));
    }

    private static Law erlang(Parameters p) {
        p.allow("shape", "rate");
        return PHASE_TYPES.erlang(shape(p, "shape", p.positive("shape")), p.positive("rate"));
    }

    private static Law gamma(Parameters p) {
        p.allow("shape", "rate");
        double shape = p.positive("shape");
        return shape == Math.rint(shape) && shape <= PhaseTypes.MAX_ORDER
                ? erlang(p)
                : new GammaLaw(shape, p.positive("rate"), 0);
    }

    private static Law hyperexponential(Parameters p) {
        p.allow("weights", "rates");
        return PHASE_TYPES.hyperexponential(p.weights("weights"), rates(p));
    }

    private static Law mixedErlang(Parameters p) {
        p.allow("weights", "shapes", "scale", "rates");
        double[] weights = p.weights("weights");
        int[] shapes = Arrays.stream(p.numbers("shapes"))
                .mapToInt(value -> shape(p, "shapes", value))
                .toArray();
        return p.oneOf("scale", "rates").equals("scale")
                ? PHASE_TYPES.mixedErlang(weights, shapes, p.positive("scale"))
                : PHASE_TYPES.hyperErlang(weights, shapes, rates(p));
    }

    private static int shape(Parameters p, String key, double value) {
        if (value != Math.rint(value) || value < 1 || value > PhaseTypes.MAX_ORDER) {
            throw p.problem(
                    key,
                    "an Erlang shape is " + value + "; give a whole number from 1 to " + PhaseTypes.MAX_ORDER
                            + ", or use `law: gamma`");
        }
        return (int) value;
    }

    private static double[] rates(Parameters p) {
        double[] rates = p.numbers("rates");
        for (double rate : rates) {
            if (rate <= 0) {
                throw p.problem("rates", "a rate is " + rate + "; give rates above zero");
            }
        }
        return rates;
    }

    private static Law phaseType(Parameters p) {
        p.allow("initial", "generator");
        double[] initial = p.weights("initial");
        double[][] generator = p.matrix("generator");
        try {
            return PHASE_TYPES.of(initial, generator);
        } catch (BadInputException e) {
            throw p.problem("generator", String.valueOf(e.getMessage()));
        }
    }

    private static Law lognormal(Parameters p) {
        p.allow("meanlog", "sdlog");
        return new LognormalLaw(p.number("meanlog"), p.positive("sdlog"));
    }

    private static Law weibull(Parameters p) {
        p.allow("shape", "scale");
        return new WeibullLaw(p.positive("shape"), p.positive("scale"));
    }

    private static Law pareto(Parameters p) {
        p.allow("shape", "scale");
        return ParetoLaw.pareto(p.positive("shape"), p.positive("scale"));
    }

    private static Law generalisedPareto(Parameters p) {
        p.allow("shape", "scale");
        return new LawService().generalisedPareto(p.number("shape"), p.positive("scale"));
    }

    private static Law translatedGamma(Parameters p) {
        p.allow("shape", "rate", "shift", "of");
        if (!p.has("of")) {
            return new GammaLaw(p.positive("shape"), p.positive("rate"), p.number("shift"));
        }
        Law law = p.law("of");
        double mean = law.mean();
        double variance = law.moment(2) - mean * mean;
        double third = law instanceof CompoundLaw sum
                ? sum.thirdCumulant()
                : law.moment(3) - 3 * mean * variance - mean * mean * mean;
        if (!(third > 0 && Double.isFinite(third))) {
            throw p.problem(
                    "of",
                    "this law's skewness is not positive and finite, so no gamma law matches it; use the law itself");
        }
        double rate = 2 * variance / third;
        return new GammaLaw(variance * rate * rate, rate, mean - variance * rate);
    }

    private static Law compound(Parameters p) {
        p.allow("count", "claims");
        return new CompoundLaw(Count.read(p.section("count")), p.law("claims"));
    }

    private static Law constant(Parameters p) {
        p.allow("value");
        return new EmpiricalLaw(p.number("value"));
    }

    private static Law empirical(Parameters p) {
        p.allow("file", "column", "values");
        if (p.oneOf("file", "values").equals("file")) {
            return new EmpiricalLaw(p.amounts("file", "column"));
        }
        if (p.has("column")) {
            throw p.problem("column", "`column` goes with `file`, not with `values`; remove it");
        }
        return new EmpiricalLaw(p.numbers("values"));
    }
}
