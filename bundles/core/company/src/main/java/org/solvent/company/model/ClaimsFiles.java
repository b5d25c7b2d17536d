package org.solvent.company.model;

import java.io.File;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.solvent.api.claims.Claims;
import org.solvent.api.claims.ClaimsReader;
import org.solvent.api.claims.ClaimsRequest;
import org.solvent.api.claims.Setting;
import org.solvent.api.claims.Timing;
import org.solvent.api.fit.Observations;
import org.solvent.api.law.Law;
import org.solvent.api.law.Laws;
import org.solvent.api.model.Parameters;
import org.solvent.company.Recent;

/** Takes claims and their frequency from claims files. Any thread may call it. */
final class ClaimsFiles {
    private final Supplier<ClaimsReader> reader;
    private final Laws laws;
    /** A sweep builds its model once for each scenario, and reads each file only once. */
    private final Recent<Version, Observed> kept = new Recent<>();

    private record Version(ClaimsRequest request, long modified, long bytes) {}

    private record Observed(Claims claims, Law law) {}

    ClaimsFiles(Supplier<ClaimsReader> reader, Laws laws) {
        this.reader = reader;
        this.laws = laws;
    }

    /** The keys that say how a line's file is to be read. */
    static List<String> settings() {
        List<Setting<?>> needingAFit = List.of(
                Setting.THRESHOLD_COLUMN, Setting.LIMIT, Setting.LIMIT_COLUMN, Setting.CENSORED, Setting.WEIGHTS);
        return Setting.all().stream()
                .filter(setting -> !needingAFit.contains(setting))
                .map(Setting::name)
                .toList();
    }

    /** The amounts in a line's {@code file}, each as likely as any other. */
    Law law(Parameters line) {
        Observed observed = read(request(line));
        Observations rows = observed.claims().observations();
        if (IntStream.range(0, rows.size()).anyMatch(row -> rows.isCensored(row) || rows.weight(row) != 1)) {
            throw line.problem(
                    "file", "the claims are censored or weighted; fit them with `fit --save`, and name that file");
        }
        observed.claims().notes().forEach(line::note);
        line.note(observed.claims().file() + ": no claim can exceed the largest seen in '"
                + observed.claims().column() + "', which understates high layers and the capital; for a tail, name a"
                + " file that `fit --save` wrote");
        return observed.law();
    }

    /** The yearly number of claims in a line's {@code file}. */
    double frequency(Parameters line) {
        return frequency(line, read(request(line)).claims(), 1);
    }

    /** The yearly number of a table's rows, of which {@code hits} have an amount in the column. */
    double frequency(Parameters events, Path file, String column, int rows, long hits) {
        Claims claims =
                read(ClaimsRequest.of(file).with(Setting.COLUMN, column)).claims();
        return frequency(events, claims, (double) rows / hits);
    }

    private static double frequency(Parameters section, Claims claims, double factor) {
        Optional<Timing> timing = claims.timing();
        if (timing.isEmpty()) {
            throw section.problem(
                    "frequency",
                    claims.file() + " has no dates to tell the frequency; add `frequency`, a year's count");
        }
        timing.get().notes().forEach(section::note);
        if (!section.has("frequency-cv")) {
            YearlyCounts.doubt(timing.get(), claims.observations().size())
                    .ifPresent(doubt -> section.note(claims.file() + ": " + doubt));
        }
        return factor * timing.get().frequency();
    }

    private static ClaimsRequest request(Parameters line) {
        ClaimsRequest request = ClaimsRequest.of(line.file("file"));
        for (String key : settings()) {
            if (line.has(key)) {
                ClaimsRequest before = request;
                String text = line.text(key);
                request = new Keys(line).at(key, () -> before.withText(key, text));
            }
        }
        return request;
    }

    private Observed read(ClaimsRequest request) {
        File file = request.file().toFile();
        return kept.get(new Version(request, file.lastModified(), file.length()), () -> {
            Claims claims = reader.get().read(request);
            Observations rows = claims.observations();
            return new Observed(
                    claims,
                    laws.empirical(IntStream.range(0, rows.size())
                            .mapToDouble(rows::amount)
                            .toArray()));
        });
    }
}
