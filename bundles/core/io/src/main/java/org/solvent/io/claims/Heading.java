package org.solvent.io.claims;

import java.text.Normalizer;
import java.util.Arrays;
import java.util.Locale;
import java.util.regex.Pattern;
import org.solvent.io.table.Currencies;

/**
 * What a column's name suggests. Names are evidence, to be weighed against what the column holds.
 *
 * @param words in lower case, without accents, and with a blank between each
 */
record Heading(String words) {
    private static final Pattern BREAKS = Pattern.compile("(?<=\\p{Ll})(?=\\p{Lu})|[^\\p{L}\\p{N}\\p{Sc}#+%]+");
    private static final Pattern ACCENTS = Pattern.compile("[\\u0300-\\u036F]");

    private static final Pattern AMOUNT = any(
            "loss(es)?|amounts?|amt|size|paid|incurred|severity|costs?|total|value|indemnity|payments?|ultimate"
                    + "|montant|importe|importo|schaden",
            "betrag|aufwand");
    private static final Pattern LIKE_AMOUNT = any(
            "gross|net|damages?|payout|settled|settlement|cout|charge|regle|paye|costo|coste|monto|valor|pagado|pagato"
                    + "|danno|kwota|wysokosc|castka|osszeg|tutar|summa|suma",
            "amount|incurred|brutto|hohe|hoehe|kosten|zahlung|bedrag|belop|belob|erstatning|korvaus|wyplat|odszkod"
                    + "|сумма|выплат|金額|金额|赔款|損害額|保険金|금액");
    private static final Pattern CONTRACT = any(
            "limit|deductible|excess|retention|premium|exposure|insured|weight|prime|prima|premio|premie|franchise"
                    + "|franquicia|franchigia|skladka",
            "selbstbe|pramie|versicherungssumme|deckungssumme");
    private static final Pattern ASIDE = any(
            "balance|saldo|ratio|rate|percent|pct|recover(y|ies|ed)|salvage|subrogation|recours|fees?|tax|vat"
                    + "|(vehicle|car|property|building|market|asset|house|fleet|company|household|engine) (value|size)",
            "regress|%");
    private static final Pattern CUMULATIVE = any("cum|cumul\\w*|running|acumulado", "kumul");
    private static final Pattern PART =
            any("reserves?|outstanding|os|ibnr|expenses?|alae|ulae|provision|reserva|riserva|rezerwa", "ruckstellung");
    private static final Pattern QUALIFIED =
            any("incl\\w*|excl\\w*|inkl|exkl|plus|and|less|after|before|net of|gross of|above|with|without", "\\+");
    private static final Pattern PAID = any("paid|payments?", "zahlung");

    private static final String NUMBER_WORDS = "id|no|nr|nbr|num|number|nummer|numero|n|ref|reference";
    private static final Pattern NUMBERING = any(NUMBER_WORDS, "(nummer|numero|nr|claimid|claimno)\\b|#|номер|番号|编号");
    private static final Pattern LABEL = any(
            "index|idx|row|key|code|zip|postcode|policy|policyid|policyno|month|day|quarter|week|age|count|lag"
                    + "|development|dev|plz|monat|mois|mes|alter|anzahl",
            "postleit");
    private static final Pattern ENDS_AS_LABEL = Pattern.compile("^(" + NUMBER_WORDS + ")\\b|(\\b(" + NUMBER_WORDS
            + "|index|key|code|month|day|quarter|week|age|count|lag)|nummer|nr|#)$");
    private static final Pattern CLAIM = any(
            "loss|case|file|dossier|clm", "claim(?!ant)|schade|sinist|siniestro|skad[ea]|szkod|skod|vahin|убыт|事故|赔案");
    private static final Pattern NOT_THE_CLAIM = any(
            "of|count|type|status|code|line|event|cat|class|branch|zip|region|payment|transaction|seq",
            "poli[csz]|vertrag|contra[ct]|custom|client|kund|member|insured|claimant|agent|broker|handler|vehicle"
                    + "|account|konto|product|phone|post|anzahl");
    private static final Pattern COUNT = any("count|number of \\w+|no of \\w+|claims|n|nombre|frequency", "anzahl");

    private static final Pattern AMOUNT_AT_DATE = Pattern.compile("\\b(to|at|on|by|per|as of) ?(\\w+ )?date\\b|todate");
    private static final Pattern DATE =
            any("dato|dt|dol|dob|date\\w*|\\w*(?<!up|man|candi|vali)date", "datum|fecha|дата|日付|日期|発生日|事故日|일자");
    private static final Pattern LIKE_DATE = any(
            "occurr\\w*|when|day|month|quarter|period\\w*|time|timestamp|yyyymm|mois|mes|mese|maand",
            "monat|survenance");
    private static final Pattern MAYBE_DATE = any("reported|data|notified|opened|closed|created", "");
    private static final Pattern MONTH = any("month|mois|mes|mese|maand|miesiac", "monat");
    private static final Pattern YEAR =
            any("yr|ay|uy|fy|anno|ano|ar|rok|vuosi|exercice|ejercicio", "year|jahr|jaar|annee|год|年度|年份");

    private static final Pattern UNRELATED = any(
            "dob|born|built|build|model|vehicle|car|manufacture\\w*|licen[cs]e\\w*|hire\\w*|as (of|at)|run|print\\w*"
                    + "|extract\\w*|export\\w*|valuation|evaluation|snapshot|modified|updated?|load\\w*|development|dev",
            "birth|geburt|geboorte|naissance|nacimiento|nascita|nascimento|urodz|fodsel|fodelse|narozen|рожден|生年|出生"
                    + "|baujahr|bouwjaar|construc|zulassung|stichtag");
    private static final Pattern LATER_OR_EARLIER = any(
            "paid|pay\\w*|settle\\w*|clos\\w+|book\\w*|post\\w*|transaction|policy|underwriting|uw|uy|inception|start"
                    + "|end|effective|expir\\w+|renewal|due|effet|pago|pagamento",
            "zahl|buchung|beginn|ablauf|zeichnung|reglement|paiement|cloture|souscription|wyplat");
    private static final Pattern REPORTED = any(
            "report\\w*|notif\\w+|advised|open\\w*|regist\\w+|received|entered|entry|created|filed|aviso|denuncia",
            "meld|declar|zglosz");
    private static final Pattern OCCURRED = any(
            "dol|ay",
            "loss|occur|accident|event|incident|injury|schade|unfall|ereignis|sinist|siniestro|survenance|ocurrencia"
                    + "|accadimento|skade|szkod|zdarzen|事故|発生");
    private static final Pattern PLAIN_DATE =
            Pattern.compile("(claims? )?(date|dat[ao]|datum|fecha|year|jahr|jaar|annee|ann?o|rok|month)( of claim)?|");
    private static final Pattern CURRENCY =
            any("ccy|cur|curr|devise|moneda|moeda|divisa", "currency|wahrung|waehrung|valuta|waluta|валюта|通貨|币种");
    private static final Pattern CONVERTED =
            any("converted|base|reporting|orig\\w*|home|equivalent|eq", "umgerechnet|hauswahrung");
    private static final Pattern DEVELOPMENT =
            any("dev\\w*|lag|delay|maturity|dy", "abwicklung|entwicklung|desarrollo|sviluppo");

    /** How well a date stands for the time of the loss, from worst to best. */
    enum Dating {
        UNRELATED,
        LATER_OR_EARLIER,
        REPORTED,
        UNSPECIFIED,
        OCCURRED
    }

    /** Whole words, or parts of a word. */
    private static Pattern any(String words, String parts) {
        return Pattern.compile("(?<![^ ])(?:" + words + ")(?![^ ])" + (parts.isEmpty() ? "" : "|" + parts));
    }

    static Heading of(String title) {
        String spaced =
                BREAKS.matcher(title.replace("#", " # ")).replaceAll(" ").toLowerCase(Locale.ROOT);
        String bare = ACCENTS.matcher(Normalizer.normalize(spaced, Normalizer.Form.NFD))
                .replaceAll("");
        return new Heading(Normalizer.normalize(bare, Normalizer.Form.NFC)
                .replace('ł', 'l')
                .replace('ø', 'o')
                .strip());
    }

    private boolean has(Pattern pattern) {
        return pattern.matcher(words).find();
    }

    /** 2 if it names the claims' amounts, 1 if it may, 0 if it says nothing, and -1 if it names another sum. */
    int amountRank() {
        boolean qualified = has(QUALIFIED);
        if (has(CUMULATIVE) || (has(ASIDE) && !qualified)) {
            return -1;
        }
        if (has(CONTRACT)) {
            return (qualified && has(AMOUNT)) || words.matches("(insured|excess) (loss|claim).*") ? 1 : -1;
        }
        if (has(AMOUNT)) {
            return 2;
        }
        if (has(PART) && !qualified) {
            return -1;
        }
        return has(LIKE_AMOUNT) ? 1 : 0;
    }

    boolean isAmount() {
        return amountRank() > 0;
    }

    /** Whether it names only a part of a claim's cost. */
    boolean isPart() {
        return (has(PAID) || has(PART)) && !has(QUALIFIED);
    }

    boolean isCumulative() {
        return has(CUMULATIVE);
    }

    /** Whether whole numbers under it are labels or counts, and no sums of money. */
    boolean isLabel() {
        return isAmount() ? has(ENDS_AS_LABEL) && !words.contains("amount") : has(NUMBERING) || has(LABEL);
    }

    boolean isNumbering() {
        return has(NUMBERING);
    }

    boolean mentionsClaim() {
        return has(CLAIM);
    }

    /** Whether it numbers something of which one may have many claims, or one claim many. */
    boolean numbersSomethingElse() {
        return has(NOT_THE_CLAIM);
    }

    boolean isCount() {
        return has(COUNT);
    }

    /** "Incurred to date" is an amount. */
    boolean isDate() {
        return DATE.matcher(AMOUNT_AT_DATE.matcher(words).replaceAll("")).find();
    }

    /** Whether numbers under it are dates, if they can be. */
    boolean mayBeDate() {
        return isDate() || (has(LIKE_DATE) && !words.contains("amount")) || (has(MAYBE_DATE) && !isAmount());
    }

    boolean isMonth() {
        return has(MONTH) && dating().compareTo(Dating.UNSPECIFIED) >= 0;
    }

    boolean isYear() {
        return has(YEAR);
    }

    Dating dating() {
        if (has(UNRELATED) && !has(OCCURRED)) {
            return Dating.UNRELATED;
        }
        if (has(REPORTED)) {
            return Dating.REPORTED;
        }
        if (has(LATER_OR_EARLIER) && !(has(OCCURRED) && words.contains("start"))) {
            return Dating.LATER_OR_EARLIER;
        }
        return has(OCCURRED) ? Dating.OCCURRED : Dating.UNSPECIFIED;
    }

    /** Whether it says "date" or "year", and nothing that is not understood. */
    boolean isPlainDate() {
        return PLAIN_DATE.matcher(words).matches();
    }

    boolean isCurrency() {
        return has(CURRENCY);
    }

    /** Whether it says that amounts were brought to one currency, or from which. */
    boolean showsConversion() {
        return (has(CONVERTED) && (isCurrency() || !words.contains("orig")))
                || Arrays.stream(words.split(" ")).anyMatch(Currencies::isCurrency);
    }

    boolean isDevelopment() {
        return has(DEVELOPMENT);
    }
}
