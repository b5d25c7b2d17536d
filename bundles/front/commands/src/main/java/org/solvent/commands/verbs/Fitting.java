package org.solvent.commands.verbs;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.solvent.api.BadInputException;
import org.solvent.api.fit.Fit;
import org.solvent.api.fit.Fitter;
import org.solvent.api.fit.Observations;
import org.solvent.api.law.PhaseTypes;
import org.solvent.api.solver.Options;
import org.solvent.commands.output.Cells;
import org.solvent.commands.output.Report;
import org.solvent.fitting.quality.Distances;
import org.solvent.fitting.quality.FitQuality;
import org.solvent.fitting.quality.PValues;
import org.solvent.io.Words;
import picocli.CommandLine.Option;

/** The options of a fit, and the fitting itself. */
final class Fitting {
    private static final int FEW = 3;

    enum Method {
        ML,
        AD
    }

    @Option(
            names = "--family",
            paramLabel = "NAME",
            split = ",",
            description = "The families to fit, or all (default: all for fit, mixed-erlang for assess).")
    List<String> families = new ArrayList<>();

    @Option(
            names = "--method",
            paramLabel = "ml|ad",
            description = "Maximum likelihood (the default), or minimum Anderson-Darling distance.")
    Method method = Method.ML;

    @Option(names = "--max-phases", paramLabel = "N", description = "The most phases that a phase-type fit may have.")
    @Nullable
    String maxPhases;

    @Option(
            names = "--p-values",
            paramLabel = "N",
            description = "Test each fit against N simulated and refitted samples.")
    int replicates;

    @Option(names = "--seed", paramLabel = "S", description = "The seed of the random numbers (default: 1).")
    long seed = 1;

    /** One family's fit. */
    record Fitted(String family, Fit fit, FitQuality quality, Optional<Distances> pValues) {
        /** The row without its law, which is too wide for a table. */
        Map<String, Object> figures() {
            Distances distances = quality.distances();
            Map<String, Object> row = Report.row(
                    "family",
                    family,
                    "logLikelihood",
                    quality.logLikelihood(),
                    "parameters",
                    fit.parameters(),
                    "bic",
                    quality.bic(),
                    "ks",
                    distances.ks(),
                    "kuiper",
                    distances.kuiper(),
                    "cramerVonMises",
                    distances.cramerVonMises(),
                    "andersonDarling",
                    distances.andersonDarling());
            pValues.ifPresent(p -> row.putAll(Report.row(
                    "ksP",
                    p.ks(),
                    "kuiperP",
                    p.kuiper(),
                    "cramerVonMisesP",
                    p.cramerVonMises(),
                    "andersonDarlingP",
                    p.andersonDarling())));
            return row;
        }

        Map<String, Object> row() {
            Map<String, Object> row =
                    Report.row("family", family, "law", fit.law().definition());
            row.putAll(figures());
            return row;
        }

        boolean isRejected() {
            return quality.distances().andersonDarling() > FitQuality.SURELY_REJECTED
                    || pValues.filter(p -> p.andersonDarling() <= 0.05).isPresent();
        }
    }

    /** Fits the families that the user named, or else the given ones. The best BIC comes first. */
    List<Fitted> fit(Context context, ClaimsInput.Data data, Collection<String> otherwise) {
        if (replicates < 0 || replicates > 100_000) {
            throw new BadInputException("--p-values is " + replicates + "; give up to 100000 samples, such as 199");
        }
        Collection<String> chosen = families.contains("all")
                ? context.services().fitters().keySet()
                : families.isEmpty() ? otherwise : families;
        Options options = maxPhases == null ? Options.NONE : Options.NONE.with(Fitter.MAX_PHASES, maxPhases);
        options.whole(Fitter.MAX_PHASES, 1, 1, PhaseTypes.MAX_ORDER);
        Options all = method == Method.AD ? options.with(Fitter.METHOD, Fitter.MINIMUM_DISTANCE) : options;
        long started = System.nanoTime();
        Map<String, Fitter> fitters = new LinkedHashMap<>();
        chosen.forEach(family -> fitters.put(family.toLowerCase(Locale.ROOT), fitter(context, family)));
        Map<String, String> failures = Collections.synchronizedMap(new TreeMap<>());
        List<Fitted> fits = fitters.entrySet().stream().toList().parallelStream()
                .flatMap(entry -> {
                    try {
                        Fit fit = entry.getValue().fit(data.observations(), all, context.control());
                        return Stream.of(new Fitted(
                                entry.getKey(), fit, FitQuality.of(fit, data.observations()), Optional.empty()));
                    } catch (BadInputException e) {
                        failures.put(entry.getKey(), String.valueOf(e.getMessage()));
                        return Stream.empty();
                    }
                })
                .sorted(Comparator.comparingDouble(fitted -> fitted.quality().bic()))
                .toList();
        if (fits.isEmpty()) {
            throw new BadInputException(data.file().name() + ": "
                    + failures.values().stream().findFirst().orElse("no fitter is installed"));
        }
        failures.forEach((family, reason) -> context.report().note(family + " could not be fitted: " + reason));
        List<Fitted> tested = replicates == 0
                ? fits
                : fits.stream()
                        .map(fitted -> tested(fitted, all, data, context))
                        .toList();
        context.report().addSeconds((System.nanoTime() - started) / 1e9);
        warn(tested, data, context.report());
        return tested;
    }

    private Fitted tested(Fitted fitted, Options options, ClaimsInput.Data data, Context context) {
        Fitter fitter = fitter(context, fitted.family());
        Distances p = PValues.of(
                replica -> fitter.fit(replica, options, context.control()).law(),
                fitted.fit().law(),
                data.observations(),
                context.services().laws(),
                replicates,
                seed,
                context.control());
        return new Fitted(fitted.family(), fitted.fit(), fitted.quality(), Optional.of(p));
    }

    private static void warn(List<Fitted> fits, ClaimsInput.Data data, Report report) {
        report.notes(fits.get(0).fit().notes());
        Observations claims = data.observations();
        double[] amounts = IntStream.range(0, claims.size())
                .mapToDouble(claims::amount)
                .sorted()
                .toArray();
        if (fits.stream().allMatch(Fitted::isRejected)) {
            boolean cutOff = data.level() == 0 && amounts[amounts.length / 4] < 1.6 * amounts[0];
            report.note((fits.size() == 1 ? "the " + fits.get(0).family() + " fit is" : "every family is")
                    + " rejected at the 5% level by the Anderson-Darling test"
                    + (cutOff
                            ? "; the claims seem to start at " + Cells.brief(amounts[0])
                                    + ", and if smaller ones went unrecorded, give --threshold"
                            : ""));
        }
        double squares = IntStream.range(0, claims.size())
                .mapToDouble(row -> claims.weight(row) * Math.pow(claims.amount(row) / claims.mean(), 2))
                .sum();
        double share = Arrays.stream(amounts, Math.max(0, amounts.length - FEW), amounts.length)
                        .map(x -> Math.pow(x / claims.mean(), 2))
                        .sum()
                / squares;
        if (share > 0.5) {
            report.note(
                    "a few claims drive the answer: the largest " + Math.min(FEW, amounts.length) + " make up "
                            + Math.round(100 * Math.min(1, share))
                            + "% of the sum of squares, on which the capital depends; `assess --bootstrap 200` shows by how much");
        }
        double tail = fits.get(0).fit().law().survival(data.largest())
                / fits.get(0).fit().law().survival(data.level());
        if (claims.count() * tail < 0.01) {
            report.note("the " + fits.get(0).family()
                    + " fit all but rules out a claim as large as the largest seen, so it will understate ruin");
        }
    }

    private static Fitter fitter(Context context, String family) {
        Map<String, Fitter> known = context.services().fitters();
        Fitter fitter = known.get(family.toLowerCase(Locale.ROOT));
        if (fitter == null) {
            throw new BadInputException("there is no family " + Words.quoted(family) + "; choose from "
                    + String.join(", ", known.keySet()));
        }
        return fitter;
    }
}
