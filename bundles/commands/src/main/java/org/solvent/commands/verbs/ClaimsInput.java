package org.solvent.commands.verbs;

import java.util.Arrays;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.solvent.api.BadInputException;
import org.solvent.api.fit.Observations;
import org.solvent.commands.output.Cells;
import org.solvent.commands.output.Report;
import org.solvent.io.Words;
import org.solvent.io.claims.ClaimsFile;
import org.solvent.io.claims.Dialect;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** A claims file, and the options that say how to read it. */
final class ClaimsInput {
    enum Decimal {
        POINT,
        COMMA
    }

    enum DateOrder {
        DMY,
        MDY
    }

    @Parameters(
            index = "0",
            paramLabel = "CLAIMS",
            description = "A claims file with a row for each claim; - for standard input.")
    String file = "";

    @Option(
            names = "--column",
            paramLabel = "NAME",
            description = "The column of amounts, by name or by number from 1.")
    @Nullable
    String column;

    @Option(names = "--date-column", paramLabel = "NAME", description = "The column of dates or years.")
    @Nullable
    String dateColumn;

    @Option(names = "--delimiter", paramLabel = "C", description = "What separates the cells: one character, or tab.")
    @Nullable
    String delimiter;

    @Option(names = "--decimal", paramLabel = "point|comma", description = "The decimal mark.")
    @Nullable
    Decimal decimal;

    @Option(names = "--date-order", paramLabel = "dmy|mdy", description = "Whether 03/04/2020 is in April or in March.")
    @Nullable
    DateOrder dateOrder;

    /** The claims that were read. */
    record Data(ClaimsFile file, ClaimsFile.Claims claims, Observations observations) {
        Map<String, Object> summary() {
            return Report.row(
                    "file", file.name(),
                    "column", claims.column(),
                    "count", observations.count(),
                    "mean", observations.mean(),
                    "largest", Arrays.stream(claims.amounts()).max().orElseThrow());
        }

        String sentence() {
            return Cells.brief(observations.count()) + " claims in the column " + Words.quoted(claims.column())
                    + ", with mean "
                    + Cells.brief(observations.mean()) + " and largest "
                    + Cells.brief(Arrays.stream(claims.amounts()).max().orElseThrow());
        }
    }

    Data read(Context context) {
        Dialect dialect = new Dialect(
                Optional.ofNullable(delimiter).map(ClaimsInput::character),
                Optional.ofNullable(decimal).map(mark -> mark == Decimal.POINT ? '.' : ','),
                Optional.ofNullable(dateOrder).map(order -> order == DateOrder.DMY),
                Optional.empty());
        ClaimsFile table = ClaimsFile.read(context.file(file), dialect);
        ClaimsFile.Claims claims = table.claims(
                Optional.ofNullable(column), Stream.ofNullable(dateColumn).toList());
        return new Data(table, claims, Observations.of(claims.amounts()));
    }

    private static char character(String text) {
        if (text.equals("tab") || text.equals("\\t")) {
            return '\t';
        }
        if (text.length() != 1) {
            throw new BadInputException("--delimiter is " + Words.quoted(text) + "; give one character, or tab");
        }
        return text.charAt(0);
    }
}
