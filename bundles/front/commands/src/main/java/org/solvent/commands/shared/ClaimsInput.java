package org.solvent.commands.shared;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.solvent.api.claims.ClaimsRequest;
import org.solvent.api.claims.Setting;
import org.solvent.api.command.Invocation;
import org.solvent.api.command.Option;

/** A claims file, and the options that say how to read it. Each option bears the name of its setting. */
public final class ClaimsInput {
    public static final Option<Path> FILE = Option.inputFile(
                    "claims", "CLAIMS", "CSV, TSV or xlsx, with a row for each claim; - for standard input.")
            .required();

    private static final Option<List<String>> WHERE =
            Option.texts("where", "COLUMN=VALUE", "Take only the rows with this value.");
    private static final Option<List<String>> ACCEPT = Option.names(
                    "accept", "CHECKS", "Take the rows as claims despite: totals, currencies, triangle, repeats.")
            .suggesting(List.of("totals", "currencies", "triangle", "repeats"));
    private static final List<Option<?>> SINGLE = List.of(
            Option.text("column", "NAME", "The column of amounts, by name or by number from 1."),
            Option.text("date-column", "NAME", "The column of dates or years."),
            Option.text("claim-id", "COLUMN", "The claim numbers: rows with one number are payments, and are summed."),
            Option.text(
                    "from", "DATE", "The first day or year of the observation period (default: the first claim's)."),
            Option.text("to", "DATE", "The last day or year of the observation period (default: the last claim's)."),
            Option.text("threshold", "X", "Only claims of at least X were recorded; or a column of deductibles."),
            Option.text("censored", "COLUMN", "A column that is 1 where the true loss is at least the amount."),
            Option.text("limit", "X", "Amounts of X or more are censored; or a column of policy limits."),
            Option.text("weights", "COLUMN", "A column that says how many claims each row stands for."),
            Option.text("inflation", "RATE", "Bring the amounts to one date at this yearly rate."),
            Option.date("as-of", "The date to inflate to (default: the last claim's)."),
            Option.text("sheet", "NAME", "The sheet of a workbook."),
            Option.text("encoding", "NAME", "The code page of a text file, such as windows-1250."),
            Option.text("delimiter", "C", "What separates the cells: one character, tab or space."),
            Option.choice("decimal", List.of("point", "comma"), "The decimal mark."),
            Option.choice(
                    "date-order",
                    List.of("dmy", "mdy", "ymd", "fiscal"),
                    "The order of day, month and year in 03/04/05; fiscal reads 2009-10 as one year."),
            Option.choice("sign", List.of("positive", "negative"), "The sign with which the file writes a claim."),
            Option.choice("hidden-rows", List.of("take", "skip"), "What to do with the rows that a workbook hides."),
            Option.text("skip-lines", "LINES", "Lines to leave out, such as 62,70-75."));

    /** All but {@link #FILE}, which is the command's argument. */
    public static final List<Option<?>> OPTIONS =
            Stream.<Option<?>>concat(SINGLE.stream(), Stream.of(WHERE, ACCEPT)).toList();

    private ClaimsInput() {}

    public static ClaimsRequest request(Invocation call) {
        ClaimsRequest request = ClaimsRequest.of(call.get(FILE));
        for (Option<?> option : SINGLE) {
            Optional<?> value = call.find(option);
            request = value.isEmpty()
                    ? request
                    : request.withText(option.name(), value.get().toString());
        }
        if (!call.get(WHERE).isEmpty()) {
            request = request.with(Setting.WHERE, String.join(";", call.get(WHERE)));
        }
        return call.get(ACCEPT).isEmpty() ? request : request.with(Setting.ACCEPT, String.join(",", call.get(ACCEPT)));
    }
}
