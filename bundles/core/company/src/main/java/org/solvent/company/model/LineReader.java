package org.solvent.company.model;

import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.solvent.api.company.Events;
import org.solvent.api.company.Line;
import org.solvent.api.law.Law;
import org.solvent.api.model.JointLoss;
import org.solvent.api.model.Parameters;
import org.solvent.api.model.RenewalModel;
import org.solvent.api.model.TrendModel;
import org.solvent.numerics.Vectors;

/** Reads a company's lines, and the events that hit several of them. */
record LineReader(ClaimsFiles files) {
    private static final List<String> KEYS =
            List.of("claims", "file", "frequency", "frequency-cv", "premium", "loading", "expenses");

    /** A line's loading of ten times its claims is more likely a percentage written without its sign. */
    private static final double SUSPECT_LOADING = 10;

    Line line(String name, Parameters p) {
        boolean fromClaimsFile = p.has("file") && !isModelFile(p.text("file"));
        p.allow(Stream.concat(KEYS.stream(), fromClaimsFile ? ClaimsFiles.settings().stream() : Stream.empty())
                .toArray(String[]::new));
        Keys keys = new Keys(p);
        Line.Builder line = keys.at("claims", () -> Line.builder(name));
        String label = "line `" + name + "`";
        if (p.has("claims") || p.has("file")) {
            readClaims(line, label, p, fromClaimsFile);
        } else if (p.has("frequency") || p.has("frequency-cv")) {
            throw p.problem(
                    "frequency", label + ": it has a frequency but no `claims`; add them, or move the key to `events`");
        }
        keys.ifGiven("frequency-cv", line::frequencyCv);
        keys.ifGiven("expenses", line::expenses);
        keys.price(label, line::premium, line::loading);
        if (p.has("loading") && p.number("loading") >= SUSPECT_LOADING) {
            p.note(label + ": the loading is " + Math.round(100 * p.number("loading"))
                    + "%; for a percentage, write the percent sign");
        }
        return keys.at("premium", line::build);
    }

    private static boolean isModelFile(String name) {
        return name.toLowerCase(Locale.ROOT).matches("(?s).*\\.(ya?ml|json)");
    }

    private void readClaims(Line.Builder line, String label, Parameters p, boolean fromClaimsFile) {
        Law claims;
        double frequency;
        if (p.oneOf("claims", "file").equals("claims")) {
            claims = p.law("claims");
            frequency = p.number("frequency");
        } else if (fromClaimsFile) {
            claims = files.law(p);
            frequency = p.has("frequency") ? p.number("frequency") : files.frequency(p);
        } else if (p.model("file") instanceof RenewalModel fit && (fit.isPoisson() || p.has("frequency"))) {
            claims = fit.claims();
            frequency = p.has("frequency") ? p.number("frequency") : fit.frequency();
        } else if (p.model("file") instanceof TrendModel fit && p.has("frequency")) {
            claims = fit.claims();
            frequency = p.number("frequency");
        } else {
            throw p.problem(
                    "file",
                    label + ": `file` is no saved fit with a steady Poisson frequency; name one that `fit --save`"
                            + " wrote, and give `frequency` here if the fit has a trend or waits");
        }
        new Keys(p).at("frequency", () -> line.claims(claims, frequency));
    }

    Events events(Parameters p, List<String> allLines) {
        p.allow("frequency", "frequency-cv", "claims", "lines");
        Parameters claims = p.section("claims");
        claims.allow("law", "points", "weights", "file", "columns");
        if (claims.has("law")) {
            claims.choice("law", List.of("joint-table"));
        }
        boolean inFile = claims.oneOf("points", "file").equals("file");
        double[][] points = inFile ? claims.table("file", "columns") : claims.matrix("points");
        List<Double> weights = inFile || !claims.has("weights")
                ? Collections.nCopies(points.length, 1.0 / points.length)
                : Vectors.toList(claims.weights("weights"));
        double frequency = inFile && !p.has("frequency") ? datedFrequency(p, claims, points) : p.number("frequency");
        if (inFile) {
            p.note("events are drawn from the file's rows, so none can exceed the largest seen; this understates high"
                    + " layers and the capital unless a line with a fitted tail stands for larger ones");
        }
        List<String> lines = p.has("lines") ? p.texts("lines") : allLines;
        double cv = p.has("frequency-cv") ? p.number("frequency-cv") : 0;
        List<List<Double>> rows = Arrays.stream(points).map(Vectors::toList).toList();
        return new Keys(p)
                .at(
                        "claims",
                        () -> Events.of(frequency, lines, new JointLoss.Table(rows, weights))
                                .withFrequencyCv(cv));
    }

    /** The dates are those of the column that is hit most often. */
    private double datedFrequency(Parameters events, Parameters claims, double[][] points) {
        List<String> columns = claims.texts("columns");
        int busiest = IntStream.range(0, columns.size())
                .boxed()
                .max(Comparator.comparingLong(column -> hits(points, column)))
                .orElseThrow();
        return files.frequency(events, claims.file("file"), columns.get(busiest), points.length, hits(points, busiest));
    }

    private static long hits(double[][] points, int column) {
        return Arrays.stream(points).filter(row -> row[column] > 0).count();
    }
}
