package org.solvent.commands.output;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import org.solvent.api.command.Output;
import org.solvent.api.command.Row;
import org.solvent.api.engine.Result;
import org.solvent.api.engine.SolverInfo;
import org.solvent.commands.shared.NumberList;

/**
 * A command's output as it is put together. Nothing is written until the command ends or has thousands of rows, so
 * a command that fails early leaves nothing that looks like an answer.
 */
public final class Results implements Output {
    /** Rows held at once: more than anyone reads, so a table's columns are aligned throughout. */
    private static final int BATCH = 4096;

    /** A sweep can bring a new note with every scenario. */
    private static final int MOST_NOTES = 100;

    private final Format format;
    private final Sinks sinks;
    private final RowWriter writer;
    private final boolean keepsRows;
    private final List<Map<String, ?>> kept = new ArrayList<>();
    private final List<Map<String, ?>> pending = new ArrayList<>();
    private final Map<String, List<Map<String, ?>>> tables = new LinkedHashMap<>();
    private final Map<String, Object> fields = new LinkedHashMap<>();
    private final Map<String, Object> optionsBySolver = new LinkedHashMap<>();
    private final Set<SolverInfo> solvers = new LinkedHashSet<>();
    private final Set<String> notes = new LinkedHashSet<>();
    private final Set<String> footers = new LinkedHashSet<>();
    private final StringWriter screen = new StringWriter();
    private List<String> offered = List.of();
    private Optional<String> chosen = Optional.empty();
    private Optional<ResultWorkbook> workbook = Optional.empty();
    private double seconds;

    /**
     * Where the output goes.
     *
     * @param notes told of each note as it comes
     * @param writing runs each piece of writing to {@code out}
     */
    public record Sinks(PrintWriter out, Consumer<String> notes, Consumer<Runnable> writing) {}

    /** The output was closed, or its disk is full. */
    public static final class NotWritten extends RuntimeException {
        public static final String MESSAGE = "the results could not all be written; check where standard output goes";

        private static final long serialVersionUID = 1L;

        NotWritten() {
            super(MESSAGE);
        }
    }

    public Results(Format format, Sinks sinks, boolean keepsRows) {
        this.format = format;
        this.sinks = sinks;
        this.writer = format.writer(sinks.out());
        this.keepsRows = keepsRows;
    }

    /** Sets the further tables that the command may give, and the one table that the user wants, if any. */
    public void offer(List<String> names, Optional<String> only) {
        offered = names;
        chosen = only.filter(name -> format != Format.JSON);
    }

    /** Starts a workbook that gets every row too. */
    public ResultWorkbook startWorkbook() {
        ResultWorkbook started = new ResultWorkbook();
        workbook = Optional.of(started);
        return started;
    }

    @Override
    public void row(Map<String, ?> row) {
        pending.add(row);
        if (keepsRows) {
            kept.add(row);
        }
        if (pending.size() == BATCH) {
            flushRows();
        }
    }

    private void flushRows() {
        if (!showsScreen() && chosen.orElse(RESULTS).equals(RESULTS)) {
            sinks.writing().accept(() -> {
                writer.rows(pending);
                requireWritten();
            });
        }
        workbook.ifPresent(copy -> copy.rows(pending));
        pending.clear();
    }

    private boolean showsScreen() {
        return format == Format.TABLE && chosen.isEmpty() && !screen.getBuffer().isEmpty();
    }

    @Override
    public <R> void rows(Result<R> result, Map<String, ?> settings, Function<R, Row> toRow) {
        credit(result);
        SolverInfo solver = result.solver();
        for (R value : result.rows()) {
            row(toRow.apply(value).withSolver(solver).withSettings(settings));
        }
    }

    @Override
    public void credit(Result<?> result) {
        result.notes().forEach(this::note);
        seconds += result.seconds();
        if (solvers.add(result.solver())) {
            footer("Solver: " + result.solver());
            Map<String, Object> own = new LinkedHashMap<>();
            result.options().asMap().forEach((name, text) -> own.put(name, typed(text)));
            optionsBySolver.putIfAbsent(result.solver().name(), own);
            fields.put("options", optionsBySolver);
        }
    }

    /** A number or a flag if the text is one, and otherwise the text. */
    private static Object typed(String text) {
        if (text.matches("-?\\d{1,18}")) {
            return Long.valueOf(text);
        }
        if (text.equals("true") || text.equals("false")) {
            return Boolean.valueOf(text);
        }
        return NumberList.isNumber(text) ? (Object) NumberList.number("", text) : text;
    }

    @Override
    public void table(String name, List<? extends Map<String, ?>> rows) {
        if (!offered.contains(name)) {
            throw new IllegalArgumentException("the table " + name + " is not named in the command's syntax");
        }
        List<Map<String, ?>> copy = List.copyOf(rows);
        tables.put(name, copy);
        field(name, copy);
    }

    @Override
    public void field(String name, Object value) {
        if (name.equals(RESULTS)) {
            throw new IllegalArgumentException("the field " + RESULTS + " holds the rows");
        }
        fields.put(name, value);
    }

    @Override
    public void note(String text) {
        noteAlways(
                notes.size() < MOST_NOTES || notes.contains(text)
                        ? text
                        : "there were more notes than these " + MOST_NOTES);
    }

    /** Adds a note that must be told however many came before it. */
    public void noteAlways(String text) {
        if (notes.add(text)) {
            sinks.notes().accept(text);
        }
    }

    @Override
    public void addSeconds(double more) {
        seconds += more;
    }

    @Override
    public boolean isScreenOnly() {
        return format == Format.TABLE && chosen.isEmpty() && !keepsRows && workbook.isEmpty();
    }

    @Override
    public void line(String text) {
        screen.append(Cells.printable(text)).append('\n');
    }

    @Override
    public void show(List<? extends Map<String, ?>> rows) {
        new TableWriter(new PrintWriter(screen)).rows(rows);
    }

    @Override
    public void footer(String text) {
        footers.add(text);
    }

    /** Writes what is left. */
    public void finish() {
        flushRows();
        chosen.filter(name -> !name.equals(RESULTS)).ifPresent(name -> {
            List<Map<String, ?>> rows = tables.getOrDefault(name, List.of());
            if (rows.isEmpty()) {
                noteAlways("the table " + name + " has no rows in this run");
            }
            sinks.writing().accept(() -> writer.rows(rows));
        });
        fields.put("notes", notes());
        fields.put("seconds", seconds);
        sinks.writing().accept(this::writeEnding);
    }

    private void writeEnding() {
        writer.finish(fields);
        PrintWriter out = sinks.out();
        if (format == Format.TABLE) {
            out.print(showsScreen() ? screen : "");
            out.print(footers.isEmpty() ? "" : "\n");
            footers.forEach(text -> out.print(Cells.printable(text) + "\n"));
        }
        requireWritten();
    }

    /** Flushes, and stops a long sweep whose reader has gone, as under {@code | head}. */
    private void requireWritten() {
        if (sinks.out().checkError()) {
            throw new NotWritten();
        }
    }

    Map<String, List<Map<String, ?>>> tables() {
        return tables;
    }

    Set<SolverInfo> solvers() {
        return solvers;
    }

    public List<String> notes() {
        return List.copyOf(notes);
    }

    public List<String> footers() {
        return List.copyOf(footers);
    }

    /** The rows, if they were to be kept. */
    public List<Map<String, ?>> keptRows() {
        return kept;
    }

    public Map<String, Object> fields() {
        return Collections.unmodifiableMap(fields);
    }
}
