package org.solvent.analysis.claims;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentSkipListMap;
import org.solvent.api.BadInputException;
import org.solvent.api.analysis.FitRequest;
import org.solvent.api.claims.Claims;
import org.solvent.api.fit.Fit;
import org.solvent.api.fit.Fitter;
import org.solvent.api.fit.Observations;
import org.solvent.api.law.PhaseTypes;
import org.solvent.api.model.ModelDocument;
import org.solvent.api.solver.Control;
import org.solvent.fitting.candidates.Splicing;
import org.solvent.fitting.quality.FitQuality;
import org.solvent.fitting.quality.PValues;

/** Fits families to one set of claims, each at most once, and makes a model of a fit. */
final class LawFitting {
    private final Toolkit tools;
    private final Claims claims;
    private final Observations observations;
    private final FitRequest request;
    private final Control control;
    private final Map<String, Fit> fits = new ConcurrentHashMap<>();
    private final Map<String, String> failures = new ConcurrentSkipListMap<>();

    LawFitting(Toolkit tools, Claims claims, Observations observations, FitRequest request, Control control) {
        this.tools = tools;
        this.claims = claims;
        this.observations = observations;
        this.request = request;
        this.control = control;
        // A bad option is the user's mistake, and must not pass for one family's failure.
        request.options().whole(Fitter.MAX_PHASES, 1, 1, PhaseTypes.MAX_ORDER);
        Splicing.of(request.options());
        named(List.of()).forEach(tools::fitter);
    }

    /** The families that the request names, or else the given ones. */
    List<String> named(Collection<String> otherwise) {
        List<String> names = request.families().stream()
                .filter(name -> !name.equals(FitRequest.BEST))
                .toList();
        return List.copyOf(
                names.contains(FitRequest.ALL) ? tools.fitters().keySet() : names.isEmpty() ? otherwise : names);
    }

    /** The fits of those of the families that can be fitted, in their order. */
    Map<String, Fit> fit(List<String> families) {
        families.parallelStream()
                .filter(family -> !fits.containsKey(family) && !failures.containsKey(family))
                .forEach(family -> {
                    try {
                        fits.put(family, tools.fitter(family).fit(observations, request.options(), control));
                    } catch (BadInputException e) {
                        failures.put(family, String.valueOf(e.getMessage()));
                    }
                });
        Map<String, Fit> found = new LinkedHashMap<>(fits);
        Map<String, Fit> ordered = new LinkedHashMap<>();
        families.forEach(family -> Optional.ofNullable(found.get(family)).ifPresent(fit -> ordered.put(family, fit)));
        return ordered;
    }

    /** The fits measured, and tested if that is asked for. The lowest BIC comes first. */
    List<FamilyFit> ranked(Map<String, Fit> found) {
        if (found.isEmpty()) {
            throw failure();
        }
        return List.copyOf(found.entrySet()).parallelStream()
                .map(entry -> new FamilyFit(
                        entry.getKey(),
                        entry.getValue(),
                        FitQuality.of(entry.getValue(), observations),
                        Optional.empty()))
                .sorted(Comparator.comparingDouble(FamilyFit::bic))
                .toList()
                .stream()
                .map(this::tested)
                .toList();
    }

    BadInputException failure() {
        return new BadInputException(
                claims.file() + ": " + failures.values().stream().findFirst().orElse("no fitter is installed"));
    }

    private FamilyFit tested(FamilyFit fitted) {
        if (request.testSamples() == 0) {
            return fitted;
        }
        Fitter fitter = tools.fitter(fitted.family());
        return new FamilyFit(
                fitted.family(),
                fitted.fit(),
                fitted.quality(),
                Optional.of(PValues.of(
                        replica ->
                                fitter.fit(replica, request.options(), control).law(),
                        fitted.law(),
                        observations,
                        tools.laws(),
                        request.testSamples(),
                        request.seed(),
                        control)));
    }

    /** Why some of the families could not be fitted, and what the best fit has to say. */
    List<String> notes(List<String> families, FamilyFit best) {
        List<String> notes = new ArrayList<>();
        failures.forEach((family, reason) -> {
            if (families.contains(family)) {
                notes.add(family + " could not be fitted: " + reason);
            }
        });
        notes.addAll(best.fit().notes());
        return notes;
    }

    /** Builds the model from its own definition, so that a saved file gives the very same numbers. */
    ModelDocument.Built model(FamilyFit fitted, Arrivals arrivals) {
        if (request.loading().isPresent() && Double.isInfinite(fitted.law().mean())) {
            throw new BadInputException(
                    "the " + fitted.family()
                            + " fit has an infinite mean, so a loading has no meaning; give --premium, or choose another --family");
        }
        Map<String, Object> law = new LinkedHashMap<>(fitted.law().definition());
        if (claims.threshold() > 0) {
            law.put("above", claims.threshold());
        }
        Map<String, Object> model = new LinkedHashMap<>();
        model.put("claims", law);
        model.put("frequency", arrivals.definition());
        request.loading().ifPresent(loading -> model.put("loading", loading));
        request.premium().ifPresent(premium -> model.put("premium", premium));
        return tools.models().of(model).build();
    }
}
