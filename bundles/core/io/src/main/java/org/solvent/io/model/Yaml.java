package org.solvent.io.model;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.snakeyaml.engine.v2.api.LoadSettings;
import org.snakeyaml.engine.v2.events.AliasEvent;
import org.snakeyaml.engine.v2.events.Event;
import org.snakeyaml.engine.v2.events.NodeEvent;
import org.snakeyaml.engine.v2.events.ScalarEvent;
import org.snakeyaml.engine.v2.exceptions.Mark;
import org.snakeyaml.engine.v2.exceptions.MarkedYamlEngineException;
import org.snakeyaml.engine.v2.exceptions.YamlEngineException;
import org.snakeyaml.engine.v2.parser.Parser;
import org.snakeyaml.engine.v2.parser.ParserImpl;
import org.snakeyaml.engine.v2.scanner.StreamReader;
import org.solvent.api.BadInputException;
import org.solvent.io.Words;

/** Turns YAML or JSON into items. It works from the parser's events, so that limits apply before memory is spent. */
final class Yaml {
    static final int MAX_MEGABYTES = 16;
    static final int MAX_DEPTH = 32;
    private static final int MAX_VALUES = 2_000_000;
    private static final Pattern LEADING_BLANKS = Pattern.compile("(?m)^[ \\t]+");
    private static final Pattern FENCE = Pattern.compile("(?m)^```\\w*[ \\t]*$");
    private static final Pattern COMMENT_LINE = Pattern.compile("(?m)^[ \\t]*//.*$");

    private final Parser parser;
    private final IntFunction<String> placeOfLine;
    private final Map<String, Anchored> anchors = new HashMap<>();
    private long values;

    private record Anchored(Item item, long values) {}

    private Yaml(String text, IntFunction<String> placeOfLine) {
        LoadSettings settings =
                LoadSettings.builder().setCodePointLimit(Integer.MAX_VALUE).build();
        this.parser = new ParserImpl(settings, new StreamReader(settings, text));
        this.placeOfLine = placeOfLine;
    }

    /** Parses a document; {@code placeOfLine} words a line number for messages. */
    static Item parse(String text, IntFunction<String> placeOfLine) {
        // Text that came by way of a web page or a word processor has no-break spaces and curly quotes.
        String plain = text.replace('\u00A0', ' ').replace('\u201C', '"').replace('\u201D', '"');
        plain = withoutWrapping(plain);
        // YAML forbids tabs in indentation. Where they mix with spaces, the width that makes sense of the file is used.
        for (int width = 8; plain.indexOf('\t') >= 0; width /= 2) {
            String spaces = " ".repeat(width);
            String expanded = LEADING_BLANKS
                    .matcher(plain)
                    .replaceAll(blanks -> blanks.group().replace("\t", spaces));
            try {
                return parse(expanded.replace('\t', ' '), placeOfLine);
            } catch (BadInputException e) {
                if (width == 2) {
                    throw e;
                }
            }
        }
        try {
            return new Yaml(plain, placeOfLine).document();
        } catch (MarkedYamlEngineException e) {
            throw new BadInputException(
                    placeOfLine.apply(line(e.getProblemMark())) + ": this is not valid YAML or JSON (" + e.getProblem()
                            + "); check the brackets, quotes and indentation here and just above",
                    e);
        } catch (YamlEngineException | NumberFormatException e) {
            throw new BadInputException(
                    placeOfLine.apply(1) + ": this is not YAML or JSON text (" + e.getMessage() + "); check the file",
                    e);
        }
    }

    /** Blanks the fence of a code block that was copied whole, and in JSON the lines that are comments. */
    private static String withoutWrapping(String text) {
        String bare =
                text.stripLeading().startsWith("```") ? FENCE.matcher(text).replaceAll("") : text;
        String uncommented = bare.contains("//") ? COMMENT_LINE.matcher(bare).replaceAll("") : bare;
        return uncommented.stripLeading().startsWith("{") ? uncommented : bare;
    }

    private static int line(Optional<Mark> mark) {
        return mark.map(Mark::getLine).orElse(0) + 1;
    }

    private Item document() {
        parser.next();
        if (parser.next().getEventId() == Event.ID.StreamEnd) {
            throw new BadInputException(
                    placeOfLine.apply(1) + ": it is empty; write a model, such as one in examples/");
        }
        Item item = item(null, 0);
        parser.next();
        while (parser.hasNext()) {
            Event event = parser.next();
            if (event instanceof NodeEvent
                    && !(event instanceof ScalarEvent text && text.getValue().isEmpty())) {
                throw problem(event, "a second document starts here; keep one model in a file");
            }
        }
        return item;
    }

    private Item item(@Nullable String keyPlace, int depth) {
        Event event = parser.next();
        String place = keyPlace != null ? keyPlace : placeOfLine.apply(line(event.getStartMark()));
        if (depth > MAX_DEPTH) {
            throw problem(event, "the nesting is deeper than the limit of " + MAX_DEPTH + "; check the brackets");
        }
        if (event instanceof AliasEvent alias) {
            Anchored target = anchors.get(alias.getAlias().getValue());
            if (target == null) {
                throw problem(event, "this alias has no anchor that ends before it; define the anchor first");
            }
            count(target.values(), event);
            return target.item();
        }
        long before = values;
        count(1, event);
        Item item = event instanceof ScalarEvent scalar
                ? new Item.Text(place, scalar.getValue().strip())
                : event.getEventId() == Event.ID.SequenceStart ? list(place, depth) : section(place, depth);
        ((NodeEvent) event)
                .getAnchor()
                .ifPresent(anchor -> anchors.put(anchor.getValue(), new Anchored(item, values - before)));
        return item;
    }

    private void count(long more, Event event) {
        values += more;
        if (values > MAX_VALUES) {
            throw problem(
                    event,
                    "with its aliases written out, the model has more than " + MAX_VALUES
                            + " values; put long lists of amounts in a claims file");
        }
    }

    private Item list(String place, int depth) {
        List<Item> items = new ArrayList<>();
        CommaCheck commas = new CommaCheck();
        Optional<Mark> previousEnd = Optional.empty();
        while (!parser.checkEvent(Event.ID.SequenceEnd)) {
            Event event = parser.peekEvent();
            items.add(item(null, depth + 1));
            if (event instanceof ScalarEvent scalar && scalar.isPlain()) {
                commas.add(scalar.getValue(), gap(previousEnd, event.getStartMark()));
                previousEnd = event.getEndMark();
            }
        }
        parser.next();
        commas.refusal().ifPresent(cause -> {
            throw Assembly.problem(place, cause);
        });
        return new Item.Items(place, items, commas.doubt());
    }

    private static CommaCheck.Gap gap(Optional<Mark> end, Optional<Mark> start) {
        if (end.isEmpty() || start.isEmpty() || line(end) != line(start)) {
            return CommaCheck.Gap.LINE_BREAK;
        }
        return start.get().getIndex() == end.get().getIndex() + 1 ? CommaCheck.Gap.BARE_COMMA : CommaCheck.Gap.SPACE;
    }

    private Item section(String place, int depth) {
        Map<String, Item> entries = new LinkedHashMap<>();
        Map<String, Item> merged = new LinkedHashMap<>();
        Set<String> seen = new HashSet<>();
        while (!parser.checkEvent(Event.ID.MappingEnd)) {
            Event event = parser.peekEvent();
            if (!(item(null, depth + 1) instanceof Item.Text key)) {
                throw problem(event, "a key here is a list or a section; write `key: value`");
            }
            Item value = item(key.place(), depth + 1);
            if (key.text().equals("<<")) {
                // Of several sections, the first that has a key gives its value.
                for (Item source : value instanceof Item.Items list ? list.items() : List.of(value)) {
                    if (!(source instanceof Item.Section defaults)) {
                        throw problem(event, "`<<` merges sections; write `<<: *name` or `<<: [*first, *second]`");
                    }
                    defaults.entries().forEach(merged::putIfAbsent);
                }
            } else if (seen.add(Item.plain(key.text()))) {
                entries.put(key.text(), value);
            } else {
                throw problem(event, "the key " + Words.quoted(key.text()) + " is given twice; keep one");
            }
        }
        parser.next();
        merged.forEach((key, value) -> {
            if (seen.add(Item.plain(key))) {
                entries.put(key, value);
            }
        });
        return new Item.Section(place, entries);
    }

    private BadInputException problem(Event event, String message) {
        return new BadInputException(placeOfLine.apply(line(event.getStartMark())) + ": " + message);
    }
}
