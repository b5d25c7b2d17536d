package org.solvent.io.claims;

import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** What a cell's words say of its row being a total, from the weakest sign to the strongest. */
enum TotalLabel {
    NONE,
    /** "Total loss": a kind of claim, unless the amounts prove otherwise. */
    CAUSE,
    /** "Total motor", or "Max Weber". */
    PHRASE,
    /** "Average", or "Number of claims". */
    STATISTIC,
    /** "Total", or "2020 Total". */
    SUM;

    private static final Pattern SUMS =
            Pattern.compile("(?<!\\p{L})(?:(?:grand|sub|sous|overall)[- ]?)?(?:totals?|totale|totaal"
                    + "|totalt|totaux|sum|summa|somme|somma|soma|suma|(?:zwischen|gesamt|jahres|end)?summe|(?:ins)?gesamt"
                    + "|(?:gesamt|teil)?ergebnis|razem|ogółem|celkem|i alt|yhteensä|összesen|toplam|итого|всего)"
                    + "(?: g[eé]n[eé]ral)?(?!\\p{L})|[合小総总]計|[合小总]计|합계");
    private static final Pattern STATISTICS = Pattern.compile(
            "(?<!\\p{L})(?:average|avg|mean|median|count|max(?:imum)?"
                    + "|min(?:imum)?|(?:number|no\\.?) of \\p{L}+|records|rows|anzahl|mittelwert|durchschnitt|moyenne|nombre)(?!\\p{L})");
    private static final Pattern CAUSES =
            Pattern.compile("total (?:loss|theft|fire|disab|write|damage|destr)|p[eé]r\\p{L}+ total|insured|assured");
    private static final int LONGEST = 60;

    static TotalLabel of(String text) {
        if (text.length() > LONGEST) {
            return NONE;
        }
        String lower = text.toLowerCase(Locale.ROOT);
        Matcher words = SUMS.matcher(lower);
        boolean sum = words.find();
        if (!sum && !words.usePattern(STATISTICS).find(0)) {
            return NONE;
        }
        if (words.replaceAll("").chars().noneMatch(Character::isLetter)) {
            return sum ? SUM : STATISTIC;
        }
        return CAUSES.matcher(lower).find() ? CAUSE : PHRASE;
    }
}
