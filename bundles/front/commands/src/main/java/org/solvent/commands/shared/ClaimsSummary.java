package org.solvent.commands.shared;

import java.util.Optional;
import java.util.stream.IntStream;
import org.solvent.api.claims.Claims;
import org.solvent.api.claims.Timing;
import org.solvent.api.command.Row;
import org.solvent.api.fit.Observations;

/** The JSON field {@code data}, which says what was read from a claims file. */
public final class ClaimsSummary {
    private ClaimsSummary() {}

    public static Row of(Claims claims, Optional<Timing> timing) {
        Observations read = claims.observations();
        Row row = Row.of(
                "file", claims.file(),
                "column", claims.column(),
                "count", read.count(),
                "mean", read.mean(),
                "largest",
                        IntStream.range(0, read.size())
                                .mapToDouble(read::amount)
                                .max()
                                .orElseThrow(),
                "threshold", claims.threshold(),
                "censored",
                        IntStream.range(0, read.size())
                                .filter(read::isCensored)
                                .mapToDouble(read::weight)
                                .sum());
        return timing.map(own -> own.column()
                        .map(column -> row.with("dateColumn", column))
                        .orElse(row)
                        .with("from", own.from().toString(), "to", own.to().toString())
                        .with("years", own.years(), "frequency", own.frequency()))
                .orElse(row);
    }
}
