package org.solvent.io.claims;

import java.time.LocalDate;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.osgi.service.component.annotations.Component;
import org.solvent.api.claims.Claims;
import org.solvent.api.claims.ClaimsReader;
import org.solvent.api.claims.ClaimsRequest;
import org.solvent.api.claims.Setting;
import org.solvent.api.claims.Timing;
import org.solvent.api.fit.Observations;
import org.solvent.io.Words;

/** The claims reader service. */
@Component
public final class ClaimsFiles implements ClaimsReader {
    private static final List<Setting<?>> SUPPORTED = List.of(Setting.COLUMN, Setting.DATE_COLUMN, Setting.THRESHOLD);

    @Override
    public Claims read(ClaimsRequest request) {
        if (Setting.all().stream().anyMatch(own -> request.get(own).isPresent() && !SUPPORTED.contains(own))) {
            throw new UnsupportedOperationException("the service takes only " + SUPPORTED);
        }
        ClaimsFile table = ClaimsFile.read(request.file(), Dialect.DETECTED);
        ClaimsFile.Claims all = table.claims(request.get(Setting.COLUMN), List.of());
        double level = request.get(Setting.THRESHOLD).orElse(0.0);
        double[] values = table.numbers(all.column());
        int[] rows =
                Arrays.stream(all.rows()).filter(row -> values[row] >= level).toArray();
        Observations claims = Observations.of(
                        Arrays.stream(rows).mapToDouble(row -> values[row]).toArray())
                .withThresholds(Arrays.stream(rows).mapToDouble(row -> level).toArray());
        String sentence = rows.length + " claims in the column " + Words.quoted(all.column());
        return new Read(
                request.name(),
                all.column(),
                claims,
                level,
                List.of(),
                List.of(),
                table.notes(),
                sentence,
                table.timing(request.get(Setting.DATE_COLUMN)).map(found -> dated(found, rows)));
    }

    private static Timing dated(ClaimsFile.Timing found, int[] rows) {
        double[] days =
                Arrays.stream(rows).mapToDouble(row -> found.days()[row]).toArray();
        var range = Arrays.stream(days).filter(Double::isFinite).summaryStatistics();
        LocalDate from = LocalDate.ofEpochDay((long) range.getMin());
        LocalDate to = LocalDate.ofEpochDay((long) range.getMax());
        double years = found.byYear()
                ? to.getYear() - from.getYear() + 1.0
                : (range.getMax() - range.getMin()) * rows.length / (rows.length - 1) / 365.25;
        return new Dated(
                Optional.of(found.column()), days, found.byYear(), from, to, years, rows.length / years, List.of());
    }

    private record Dated(
            Optional<String> column,
            double[] days,
            boolean byYear,
            LocalDate from,
            LocalDate to,
            double years,
            double frequency,
            List<String> notes)
            implements Timing {
        @Override
        public Optional<LocalDate> date(int claim) {
            return Double.isNaN(days[claim]) ? Optional.empty() : Optional.of(LocalDate.ofEpochDay((long) days[claim]));
        }
    }

    private record Read(
            String file,
            String column,
            Observations observations,
            double threshold,
            List<Claims.Column> columns,
            List<Claims.Rows> account,
            List<String> notes,
            String sentence,
            Optional<Timing> timing)
            implements Claims {
        @Override
        public long line(int claim) {
            throw new UnsupportedOperationException("lines are not kept");
        }

        @Override
        public Optional<String> id(int claim) {
            return Optional.empty();
        }
    }
}
