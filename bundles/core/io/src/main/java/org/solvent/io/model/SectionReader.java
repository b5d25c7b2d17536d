package org.solvent.io.model;

import java.math.BigDecimal;
import java.math.MathContext;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import org.solvent.api.BadInputException;
import org.solvent.api.law.Law;
import org.solvent.api.model.Model;
import org.solvent.api.model.Parameters;
import org.solvent.io.Words;

/** One section of a document as {@link Parameters}. It keeps what was read, in standard form, for provenance. */
final class SectionReader implements Parameters {
    static final Pattern NUMBER = Pattern.compile("[-+]?(\\d++\\.?\\d*+|\\.\\d++)([eE][-+]?\\d{1,4})?");
    private static final Pattern GROUPED = Pattern.compile("(?<=\\d)[_' \u202F](?=\\d{3}(?!\\d))");
    private static final double WEIGHT_SLACK = 0.001 + 1e-12;

    private final Item.Section section;
    private final Assembly assembly;
    private final Set<String> allowed = new LinkedHashSet<>();
    /** By key as written: its standard spelling, and its value as it was understood. */
    private final Map<String, Map.Entry<String, Object>> read = new HashMap<>();

    SectionReader(Item.Section section, Assembly assembly, String... reserved) {
        this.section = section;
        this.assembly = assembly;
        allowed.addAll(List.of(reserved));
    }

    @Override
    public void allow(String... keys) {
        allowed.addAll(List.of(keys));
        section.entries().forEach((key, value) -> {
            if (!allowed.contains(Item.plain(key))) {
                boolean decimalComma = Character.isDigit((key + " ").charAt(0));
                throw Assembly.problem(
                        value.place(),
                        "unknown key " + Words.quoted(key) + "; "
                                + (decimalComma
                                        ? "write numbers with a decimal point and without commas"
                                        : "the nearest known key is `" + Words.nearest(key, allowed) + "` (known here: "
                                                + String.join(", ", allowed) + ")")
                                + (allowed.contains("model") && !has("model")
                                        ? "; if this is no renewal model, name its kind after `model:`"
                                        : ""));
            }
        });
    }

    /** What was read. A key that nothing has read is an error: ignoring it would answer another question. */
    Map<String, Object> resolved() {
        Map<String, Object> resolved = new LinkedHashMap<>();
        section.entries().forEach((key, value) -> {
            Map.Entry<String, Object> entry = read.get(key);
            if (entry == null) {
                throw Assembly.problem(
                        value.place(), "the key " + Words.quoted(key) + " has no effect here; remove it");
            }
            resolved.put(entry.getKey(), resolve(entry.getValue()));
        });
        return resolved;
    }

    private static Object resolve(Object value) {
        if (value instanceof List<?> list) {
            return list.stream().map(SectionReader::resolve).toList();
        }
        return value instanceof SectionReader reader ? reader.resolved() : value;
    }

    private <T> T keep(String key, T value) {
        read.put(section.spelling(key).orElse(key), Map.entry(key, value));
        return value;
    }

    private Optional<Item> find(String key) {
        return section.spelling(key).map(section.entries()::get);
    }

    private Item item(String key) {
        return find(key).orElseThrow(() -> problem(key, "`" + key + "` is missing here; add it"));
    }

    @Override
    public List<String> keys() {
        return List.copyOf(section.entries().keySet());
    }

    @Override
    public boolean has(String key) {
        return find(key).isPresent();
    }

    @Override
    public boolean hasSection(String key) {
        return find(key).orElse(null) instanceof Item.Section;
    }

    @Override
    public boolean hasList(String key) {
        return find(key).orElse(null) instanceof Item.Items;
    }

    @Override
    public boolean hasEmptyList(String key) {
        return find(key).orElse(null) instanceof Item.Items list
                && list.items().isEmpty()
                && keep(key, List.of()).isEmpty();
    }

    @Override
    public String oneOf(String... keys) {
        List<String> given = Arrays.stream(keys).filter(this::has).toList();
        if (given.isEmpty()) {
            throw problem(keys[0], "`" + String.join("` or `", keys) + "` is missing here; add one of them");
        }
        if (given.size() > 1) {
            throw problem(given.get(1), "both `" + String.join("` and `", given) + "` are given; keep one");
        }
        return given.get(0);
    }

    @Override
    public String text(String key) {
        if (item(key) instanceof Item.Text value && !value.text().isEmpty()) {
            return keep(key, value.text());
        }
        throw problem(key, "`" + key + "` is not a name; give one word or phrase");
    }

    @Override
    public List<String> texts(String key) {
        return item(key) instanceof Item.Text ? List.of(text(key)) : names(key, "[fire, motor]");
    }

    private List<String> names(String key, String example) {
        return keep(
                key,
                entries(key, item(key), example).stream()
                        .map(entry -> entry instanceof Item.Text name ? name.text() : "")
                        .toList());
    }

    @Override
    public String choice(String key, Collection<String> choices) {
        String text = text(key);
        if (!choices.contains(Item.plain(text))) {
            throw problem(
                    key,
                    "unknown " + key + " " + Words.quoted(text) + "; the nearest is `" + Words.nearest(text, choices)
                            + "` (known: " + String.join(", ", choices) + ")");
        }
        return keep(key, Item.plain(text));
    }

    @Override
    public double number(String key) {
        return keep(key, toNumber(key, item(key)));
    }

    private static double toNumber(String key, Item item) {
        if (!(item instanceof Item.Text value)) {
            throw Assembly.problem(
                    item.place(), "`" + key + "` has a list or a section in place of a number; give a number");
        }
        String text = value.text();
        if (!NUMBER.matcher(text).matches()) {
            text = GROUPED.matcher(text.replace('\u2212', '-')).replaceAll("");
        }
        boolean percent = text.endsWith("%");
        text = percent ? text.substring(0, text.length() - 1).strip() : text;
        if (text.length() < 400 && NUMBER.matcher(text).matches()) {
            double number = percent ? new BigDecimal(text).movePointLeft(2).doubleValue() : Double.parseDouble(text);
            if (Double.isFinite(number)) {
                return number;
            }
        }
        throw Assembly.problem(
                item.place(),
                "`" + key + "` has " + Words.quoted(value.text()) + ", which is not a finite number; write one like"
                        + " 2.5, 1e6 or 20%" + (text.contains(",") ? ", with a decimal point and without commas" : ""));
    }

    @Override
    public double positive(String key) {
        double value = number(key);
        if (value <= 0) {
            throw problem(key, "`" + key + "` is " + value + "; give a number above zero");
        }
        return value;
    }

    private static List<Item> entries(String key, Item item, String example) {
        if (item instanceof Item.Items list && !list.items().isEmpty()) {
            return list.items();
        }
        throw Assembly.problem(
                item.place(), "`" + key + "` needs a list with something in it; write it like " + example);
    }

    private List<Double> toNumbers(String key, Item item, String example) {
        if (item instanceof Item.Items list) {
            list.doubt().ifPresent(doubt -> note(list.place() + ": in `" + key + "`, " + doubt));
        }
        return entries(key, item, example).stream()
                .map(entry -> toNumber(key, entry))
                .toList();
    }

    private static double[] unboxed(List<Double> numbers) {
        return numbers.stream().mapToDouble(Double::doubleValue).toArray();
    }

    @Override
    public double[] numbers(String key) {
        return unboxed(keep(key, toNumbers(key, item(key), "[1, 2]")));
    }

    @Override
    public double[] weights(String key) {
        double[] weights = numbers(key);
        double sum = Arrays.stream(weights).sum();
        if (Arrays.stream(weights).anyMatch(weight -> weight < 0)) {
            throw problem(key, "`" + key + "` has a negative entry; give probabilities of zero or more");
        }
        if (Math.abs(sum - 1) > WEIGHT_SLACK) {
            throw problem(key, "the entries of `" + key + "` sum to " + (float) sum + "; make them sum to 1");
        }
        if (Math.abs(sum - 1) > 1e-12) {
            note(item(key).place() + ": the entries of `" + key + "` sum to "
                    + BigDecimal.valueOf(sum).round(new MathContext(13)).stripTrailingZeros()
                    + ", and were rescaled to 1");
        }
        return Math.abs(sum - 1) < 1e-14
                ? weights
                : Arrays.stream(weights).map(w -> w / sum).toArray();
    }

    @Override
    public double[][] matrix(String key) {
        String example = "[[1, 2], [3, 4]]";
        List<List<Double>> rows = entries(key, item(key), example).stream()
                .map(row -> toNumbers(key, row, example))
                .toList();
        return keep(key, rows).stream().map(SectionReader::unboxed).toArray(double[][]::new);
    }

    @Override
    public double[] amounts(String fileKey, String columnKey) {
        return assembly.amounts(file(fileKey), has(columnKey) ? Optional.of(text(columnKey)) : Optional.empty());
    }

    @Override
    public double[][] table(String fileKey, String columnsKey) {
        List<String> columns = names(columnsKey, "[Building, Contents]");
        return assembly.table(file(fileKey), columns);
    }

    @Override
    public Model model(String key) {
        return assembly.model(file(key), item(key).place());
    }

    @Override
    public Path file(String key) {
        Path file = assembly.locate(text(key), item(key).place());
        keep(key, file.toAbsolutePath().normalize().toString());
        return file;
    }

    @Override
    public Law law(String key) {
        return assembly.law(keep(key, lawReader(key, item(key))));
    }

    @Override
    public List<Law> laws(String key) {
        List<SectionReader> readers = entries(key, item(key), "[{law: exponential, rate: 1}]").stream()
                .map(entry -> lawReader(key, entry))
                .toList();
        return keep(key, readers).stream().map(assembly::law).toList();
    }

    private SectionReader lawReader(String key, Item item) {
        if (item instanceof Item.Section law) {
            return new SectionReader(law, assembly, "law", "above");
        }
        throw Assembly.problem(item.place(), "`" + key + "` is not a law; write it like {law: exponential, rate: 1}");
    }

    private SectionReader reader(String key, Item item) {
        if (item instanceof Item.Section inner) {
            return new SectionReader(inner, assembly);
        }
        throw Assembly.problem(item.place(), "`" + key + "` is not a section; write it like {key: value}");
    }

    @Override
    public Parameters section(String key) {
        Map.Entry<String, Object> earlier = read.get(section.spelling(key).orElse(key));
        return earlier != null && earlier.getValue() instanceof SectionReader same
                ? same
                : keep(key, reader(key, item(key)));
    }

    @Override
    public List<Parameters> sections(String key) {
        return keep(
                key,
                entries(key, item(key), "[{key: value}]").stream()
                        .<Parameters>map(entry -> reader(key, entry))
                        .toList());
    }

    @Override
    public BadInputException problem(String key, String message) {
        return Assembly.problem(find(key).orElse(section).place(), message);
    }

    @Override
    public void note(String message) {
        assembly.note(message);
    }

    String place() {
        return section.place();
    }
}
