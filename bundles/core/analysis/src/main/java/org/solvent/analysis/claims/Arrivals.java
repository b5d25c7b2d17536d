package org.solvent.analysis.claims;

import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.solvent.analysis.capital.FrequencyPosterior;
import org.solvent.analysis.capital.PredictiveCapital.Outlook;
import org.solvent.api.BadInputException;
import org.solvent.api.analysis.FitRequest;
import org.solvent.api.claims.Claims;
import org.solvent.api.claims.Timing;
import org.solvent.api.fit.Observations;
import org.solvent.api.model.TrendModel.Intensity;
import org.solvent.fitting.quality.Trend;

/**
 * How often claims come, from the end of the record on.
 *
 * @param timing the record, unless the frequency was given
 * @param dispersionNote what to say if the counts vary too much for a Poisson model that does not allow for it
 */
record Arrivals(
        Intensity intensity,
        Optional<Timing> timing,
        FrequencyPosterior posterior,
        List<String> notes,
        Optional<String> dispersionNote) {
    /** A trend is followed this far, whatever the horizons, and then held steady. */
    static final double YEARS_OF_TREND = 5;

    private static final double DAYS_IN_YEAR = 365.25;
    /** A record that falls short of a whole number of years by this much still counts its first year. */
    private static final double NEARLY_WHOLE = 0.1;

    /** Claims that are reported late look like a frequency that fades, as to below this share of its mean. */
    private static final double FADED = 0.5;

    static Arrivals of(Claims claims, FitRequest request) {
        if (request.frequency().isPresent()) {
            return new Arrivals(
                    steady(request.frequency().getAsDouble()),
                    Optional.empty(),
                    FrequencyPosterior.KNOWN,
                    List.of(),
                    Optional.empty());
        }
        Timing timing = claims.timing()
                .orElseThrow(() -> new BadInputException(claims.file()
                        + ": there are no dates from which to tell how often claims come; give the claims a year with"
                        + " --frequency, or the period with --from and --to"));
        Observations observations = claims.observations();
        int[] dated = IntStream.range(0, observations.size())
                .filter(k -> timing.date(k).isPresent())
                .toArray();
        List<String> notes = new ArrayList<>(timing.notes());
        if (dated.length == 0) {
            FrequencyPosterior level = new FrequencyPosterior(observations.count(), timing.years());
            return new Arrivals(steady(timing.frequency()), Optional.of(timing), level, notes, Optional.empty());
        }
        double[] times =
                Arrays.stream(dated).mapToDouble(k -> yearsIn(timing, k)).toArray();
        double undatedToo = observations.count()
                / Arrays.stream(dated).mapToDouble(observations::weight).sum();
        double[] weights = Arrays.stream(dated)
                .mapToDouble(k -> undatedToo * observations.weight(k))
                .toArray();
        Trend trend = new Trend(times, weights, timing.years(), timing.byYear());
        FitRequest.Trend allowed = request.trend();
        Intensity best = trend.best(
                allowed != FitRequest.Trend.EXPONENTIAL, allowed != FitRequest.Trend.POLYNOMIAL, YEARS_OF_TREND);
        boolean changes = !best.equals(trend.constant());
        boolean follows = allowed != FitRequest.Trend.CONSTANT;
        if (changes != follows) {
            notes.add(
                    changes
                            ? "the frequency has a trend, and ends near " + Wording.rounded(best.at(0), 3)
                                    + " a year; the mean is used unless you give --intensity best"
                            : "the dates show no trend, so the frequency is constant");
        }
        Intensity used = changes && follows ? best : steady(timing.frequency());
        if (changes && follows && used.at(YEARS_OF_TREND) < FADED * timing.frequency()) {
            notes.add(
                    "the trend takes the frequency far below its mean of " + Wording.rounded(timing.frequency(), 3)
                            + "; if the latest claims are not all reported yet, that is false and the capital too low, so end the record earlier with --to");
        }
        Optional<String> dispersion = trend.overdispersion(best).stream()
                .mapToObj(ratio -> "the counts vary " + Wording.rounded(ratio, 2)
                        + " times as much as Poisson arrivals would, so ruin is likely to be understated")
                .findFirst();
        return new Arrivals(used, Optional.of(timing), byYear(times, weights, timing, used), notes, dispersion);
    }

    /** How long after the record's start a dated claim came. */
    static double yearsIn(Timing timing, int claim) {
        return (double) ChronoUnit.DAYS.between(
                        timing.from(), timing.date(claim).orElseThrow())
                / DAYS_IN_YEAR;
    }

    /** Counts whole years back from the end of the record, so that seasons do not pass for variation between years. */
    private static FrequencyPosterior byYear(double[] times, double[] weights, Timing timing, Intensity intensity) {
        double[] counts = new double[(int) (timing.years() + NEARLY_WHOLE)];
        for (int k = 0; k < times.length; k++) {
            int back = (int) Math.max(0, timing.years() - times[k] - (timing.byYear() ? 0.5 : 0));
            if (back < counts.length || counts.length + NEARLY_WHOLE > timing.years()) {
                counts[Math.min(back, counts.length - 1)] += weights[k];
            }
        }
        double[] expected = IntStream.range(0, counts.length)
                .mapToDouble(back -> intensity.cumulated(-back)
                        - intensity.cumulated(
                                back + 1 == counts.length && back + 1 + NEARLY_WHOLE > timing.years()
                                        ? -timing.years()
                                        : -back - 1))
                .toArray();
        return new FrequencyPosterior(
                timing.frequency() * timing.years(), timing.years(), counts, expected, Trend.parameters(intensity));
    }

    private static Intensity steady(double frequency) {
        return new Intensity(List.of(frequency), 0, YEARS_OF_TREND);
    }

    /** A saved fit has Poisson arrivals, and only a company's line can carry the swing between years. */
    Optional<String> dispersionNoteWithRemedy() {
        double cv = posterior.cv();
        return dispersionNote.map(note -> cv > 0
                ? note + "; `assess` allows for that, and so does a company's line with `frequency-cv: "
                        + Wording.rounded(cv, 2) + "`"
                : note);
    }

    boolean hasTrend() {
        return intensity.growth() != 0 || intensity.coefficients().size() > 1;
    }

    /** The mean frequency over a horizon; with no end to it, the greater of the first and the last. */
    Outlook over(double horizon) {
        double frequency = horizon > 0 && Double.isFinite(horizon)
                ? intensity.cumulated(horizon) / horizon
                : Math.max(intensity.at(0), intensity.at(horizon));
        // That of a straight line fitted to the record, read halfway through the time ahead.
        double ahead = timing.map(record -> 0.5 + Math.min(horizon, 2 * YEARS_OF_TREND) / 2 / record.years())
                .orElse(0.0);
        return new Outlook(frequency, hasTrend() ? 1 + 12 * ahead * ahead : 1);
    }

    /** As a model file writes it. */
    Object definition() {
        if (!hasTrend()) {
            return intensity.at(0);
        }
        Map<String, Object> definition = new LinkedHashMap<>();
        if (intensity.growth() == 0) {
            definition.put("intensity", "polynomial");
            definition.put("coefficients", intensity.coefficients());
        } else {
            definition.put("intensity", "exponential");
            definition.put("initial", intensity.at(0));
            definition.put("growth", intensity.growth());
        }
        definition.put("until", intensity.until());
        return definition;
    }
}
