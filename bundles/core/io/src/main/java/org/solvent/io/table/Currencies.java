package org.solvent.io.table;

import java.util.Locale;
import java.util.Map;
import java.util.Set;

/** The codes and signs of currencies. */
public final class Currencies {
    // Not every code: ALL, TOP, CUP and their like are more often words or the start of a claim number.
    private static final Set<String> CODES = Set.of(("EUR USD GBP CHF DKK SEK NOK ISK PLN CZK HUF RON BGN HRK RSD RUB"
                    + " UAH TRY JPY CNY RMB HKD TWD KRW SGD MYR THB IDR PHP VND INR PKR AUD NZD CAD MXN BRL ARS CLP COP"
                    + " PEN ZAR NGN KES EGP MAD ILS AED SAR QAR KWD BMD DEM FRF ITL NLG BEF ATS FIM")
            .split(" "));
    /** What each sign may stand for. */
    private static final Map<String, String> SIGNS = Map.ofEntries(
            Map.entry("€", "EUR"),
            Map.entry("EURO", "EUR"),
            Map.entry("£", "GBP"),
            Map.entry("$", "USD CAD AUD NZD HKD SGD MXN"),
            Map.entry("US$", "USD"),
            Map.entry("¥", "JPY CNY"),
            Map.entry("円", "JPY"),
            Map.entry("元", "CNY"),
            Map.entry("원", "KRW"),
            Map.entry("KR", "DKK SEK NOK ISK"),
            Map.entry("FR", "CHF FRF"),
            Map.entry("SFR", "CHF"),
            Map.entry("ZŁ", "PLN"),
            Map.entry("KČ", "CZK"),
            Map.entry("FT", "HUF"),
            Map.entry("LEI", "RON"),
            Map.entry("TL", "TRY"),
            Map.entry("RS", "INR PKR"),
            Map.entry("РУБ", "RUB"));
    /** As in HK$. */
    private static final int LONGEST_DOLLAR = 3;

    private Currencies() {}

    public static boolean isCurrency(String text) {
        String key = key(text);
        return CODES.contains(key)
                || SIGNS.containsKey(key)
                || (key.length() == 1 && Character.getType(key.charAt(0)) == Character.CURRENCY_SYMBOL)
                || (key.length() <= LONGEST_DOLLAR && key.endsWith("$") && Character.isLetter(key.charAt(0)));
    }

    /** Whether two spellings may be of one currency. */
    public static boolean mayBeSame(String a, String b) {
        return key(a).equals(key(b)) || standsFor(key(a), key(b)) || standsFor(key(b), key(a));
    }

    private static boolean standsFor(String sign, String other) {
        return SIGNS.containsKey(sign) && SIGNS.get(sign).contains(SIGNS.getOrDefault(other, other));
    }

    private static String key(String text) {
        return (text.endsWith(".") ? text.substring(0, text.length() - 1) : text).toUpperCase(Locale.ROOT);
    }
}
