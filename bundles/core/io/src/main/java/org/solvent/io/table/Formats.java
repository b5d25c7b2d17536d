package org.solvent.io.table;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;

/** What a workbook's number formats say of its cells. */
final class Formats {
    /** The formats that are known by number alone, those of East Asia and Thailand among them. */
    private static final Pattern DATE_IDS = Pattern.compile("1[4-7]|22|2[7-9]|3[01456]|5[0-8]|7[12347]|81");

    private static final Pattern TIME_IDS = Pattern.compile("1[89]|2[01]|3[23]|4[5-7]|7[5689]|80");
    private static final Pattern LITERALS = Pattern.compile("\"[^\"]*\"|\\[[^]]*]|[\\\\_*].|(?<=s)\\.0+|am/pm");
    private static final Pattern WORD = Pattern.compile("[\\p{L}\\p{Sc}]+");
    /** Longer than any format that a spreadsheet accepts. */
    private static final int LONGEST = 300;

    private static final Format PLAIN = new Format(Shows.NUMBER, "");

    private final Map<String, Format> byId = new HashMap<>();
    private final List<Format> byStyle = new ArrayList<>();

    enum Shows {
        NUMBER,
        DATE,
        TIME
    }

    record Format(Shows shows, String currency) {}

    void visit(String element, XMLStreamReader xml) throws XMLStreamException {
        if (element.equals("numFmts")) {
            Archive.within(
                    xml,
                    (inner, own) -> byId.put(
                            Archive.attribute(own, "numFmtId"), written(Archive.attribute(own, "formatCode"))));
        } else if (element.equals("cellXfs")) {
            Archive.within(xml, (inner, own) -> {
                if (inner.equals("xf")) {
                    byStyle.add(byId.computeIfAbsent(Archive.attribute(own, "numFmtId"), Formats::builtIn));
                }
            });
        }
    }

    Format of(int style) {
        return style < byStyle.size() ? byStyle.get(style) : PLAIN;
    }

    private static Format builtIn(String id) {
        if (DATE_IDS.matcher(id).matches()) {
            return new Format(Shows.DATE, "");
        }
        return TIME_IDS.matcher(id).matches() ? new Format(Shows.TIME, "") : PLAIN;
    }

    private static Format written(String whole) {
        String code = whole.substring(0, Math.min(whole.length(), LONGEST));
        String bare = LITERALS.matcher(code.toLowerCase(Locale.ROOT)).replaceAll("");
        if (!bare.matches("(?s).*([#0?]|general).*")) {
            boolean clock = bare.contains("h") || bare.contains("s");
            if (bare.contains("y") || bare.contains("d") || (bare.contains("m") && !clock)) {
                return new Format(Shows.DATE, "");
            }
            if (clock) {
                return new Format(Shows.TIME, "");
            }
        }
        return new Format(
                Shows.NUMBER,
                WORD.matcher(code.replace("[$", " ").replaceAll("_.|\\\\", ""))
                        .results()
                        .map(MatchResult::group)
                        .filter(Currencies::isCurrency)
                        .findFirst()
                        .orElse(""));
    }
}
