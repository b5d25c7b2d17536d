package org.solvent.io.model;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import org.solvent.io.Words;

/**
 * Finds numbers with commas in a list in brackets, such as {@code [1,000, 2,500]}, which YAML reads as four. The sign
 * of them is a comma with no space after it, beside commas that have one. A list without any spaces is how programs
 * write JSON, and stands, unless a piece starts with a zero.
 */
final class CommaCheck {
    private static final String END = "\\s?%?";
    private static final Pattern THOUSANDS =
            Pattern.compile("[-+]?[1-9]\\d{0,2}+(,\\d{2})*(,\\d{3})++(\\.\\d+)?" + END);
    private static final Pattern DECIMAL = Pattern.compile("[-+]?(\\d++|[1-9]\\d{0,2}([. ']\\d{3})++),\\d++" + END);
    private static final Pattern PADDED = Pattern.compile("0\\d[\\d.]*+" + END);
    /** The longest number with commas that anyone means: 999,999,999,999,999. */
    private static final int MOST_PIECES = 5;

    /** Entries that only a bare comma separates. */
    private final List<List<String>> runs = new ArrayList<>();

    private boolean spaced;

    /** What stands between an entry and the one before it. */
    enum Gap {
        BARE_COMMA,
        SPACE,
        LINE_BREAK
    }

    void add(String entry, Gap gap) {
        spaced |= gap == Gap.SPACE && !runs.isEmpty();
        if (gap != Gap.BARE_COMMA || runs.isEmpty()) {
            runs.add(new ArrayList<>(1));
        }
        runs.get(runs.size() - 1).add(entry);
    }

    /** Why the list cannot be taken as it is, if there is no other likely reading than numbers with commas. */
    Optional<String> refusal() {
        List<List<String>> joined = joinedRuns();
        Optional<String> padded =
                joined.stream().flatMap(run -> padded(run).stream()).findFirst();
        boolean plain = spaced && (all(joined, THOUSANDS) || (joined.size() > 1 && all(joined, DECIMAL)));
        return padded.or(() -> plain ? Optional.of(String.join(",", joined.get(0))) : Optional.empty())
                .map(text -> Words.quoted(text) + " looks like one number, but a comma ends an entry of a list; write"
                        + " numbers like 2500 or 2.5, and put a space after each comma that parts two");
    }

    /** A note, if the list may hold such numbers and may as well not. */
    Optional<String> doubt() {
        List<List<String>> joined = joinedRuns();
        // On its own, [100,200] is an ordinary pair; [1,500] is not.
        boolean grouped = all(joined, THOUSANDS)
                && (runs.size() > 1 || joined.get(0).get(0).length() < 3);
        return grouped || (runs.size() > 1 && all(joined, DECIMAL))
                ? Optional.of(Words.quoted(String.join(",", joined.get(0))) + " is read as "
                        + joined.get(0).size() + " numbers; if it is one, write it without a comma")
                : Optional.empty();
    }

    private List<List<String>> joinedRuns() {
        return runs.stream().filter(run -> run.size() > 1).toList();
    }

    private static boolean all(List<List<String>> runs, Pattern form) {
        return !runs.isEmpty()
                && runs.stream()
                        .allMatch(run -> run.size() <= MOST_PIECES
                                && form.matcher(String.join(",", run)).matches());
    }

    private static Optional<String> padded(List<String> run) {
        for (int k = 1; k < run.size() && !PADDED.matcher(run.get(0)).matches(); k++) {
            if (PADDED.matcher(run.get(k)).matches() && run.get(k - 1).matches("[-+]?[\\d.]+")) {
                return Optional.of(run.get(k - 1) + "," + run.get(k));
            }
        }
        return Optional.empty();
    }
}
