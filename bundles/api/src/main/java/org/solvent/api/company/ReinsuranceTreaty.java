package org.solvent.api.company;

import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * One treaty of a company's programme. It sees what the treaties before it leave on the lines that it covers, and its
 * recovery on a loss comes off those lines in proportion to what each had left of that loss. Immutable.
 */
public final class ReinsuranceTreaty {
    /** Layers that meet may overlap by this share of the retention, since 0.1 + 0.2 exceeds 0.3. */
    private static final double ROUNDING = 1e-12;

    private final String name;
    private final Type type;
    private final List<String> lines;
    private final List<Layer> layers;
    private final double retained;
    private final double commission;

    /** What a treaty responds to. */
    public enum Type {
        /** Layers on each claim or event. */
        EXCESS_OF_LOSS,
        /** A share of every claim. */
        QUOTA_SHARE,
        /** Layers on the year's total, recovered as that total grows. */
        STOP_LOSS
    }

    private ReinsuranceTreaty(
            String name, Type type, List<String> lines, List<Layer> layers, double retained, double commission) {
        this.name = Terms.name("treaty", name);
        this.type = type;
        this.lines = List.copyOf(lines);
        this.layers = List.copyOf(layers);
        this.retained = retained;
        this.commission = commission;
    }

    /**
     * Obtains a tower on all lines.
     *
     * @param name not blank
     * @param layers one or more that do not overlap; they all see the same loss
     * @return the treaty
     * @throws org.solvent.api.BadInputException if there is no layer, or two overlap
     */
    public static ReinsuranceTreaty excessOfLoss(String name, List<Layer> layers) {
        return new ReinsuranceTreaty(name, Type.EXCESS_OF_LOSS, List.of(), apart(name, layers), 1, 0);
    }

    /**
     * Obtains a stop loss on all lines.
     *
     * @param name not blank
     * @param layers one or more that do not overlap, with no aggregate deductible and no reinstatements
     * @return the treaty
     * @throws org.solvent.api.BadInputException if the layers are not so
     */
    public static ReinsuranceTreaty stopLoss(String name, List<Layer> layers) {
        if (layers.stream().anyMatch(Layer::hasAnnualTerms)) {
            throw Terms.problem(
                    label(name),
                    "a stop loss is already on the year's total; remove `aggregate-deductible` and `reinstatements`");
        }
        return new ReinsuranceTreaty(name, Type.STOP_LOSS, List.of(), apart(name, layers), 1, 0);
    }

    /**
     * Obtains a quota share on all lines. It takes its share of the claims, and of the lines' premiums less the
     * up-front premiums of earlier treaties.
     *
     * @param name not blank
     * @param retained the share that the company keeps, from 0 to 1
     * @param commission the share of the ceded premium that comes back, from 0 to 1
     * @return the treaty
     * @throws org.solvent.api.BadInputException if a share is out of range
     */
    public static ReinsuranceTreaty quotaShare(String name, double retained, double commission) {
        return new ReinsuranceTreaty(
                name,
                Type.QUOTA_SHARE,
                List.of(),
                List.of(),
                Terms.share(label(name), "retained", retained),
                Terms.share(label(name), "commission", commission));
    }

    private static List<Layer> apart(String name, List<Layer> layers) {
        if (layers.isEmpty()) {
            throw Terms.problem(label(name), "it has no `layers`; give one or more");
        }
        List<Layer> rising = layers.stream()
                .sorted(Comparator.comparingDouble(Layer::retention))
                .toList();
        for (int k = 1; k < rising.size(); k++) {
            Layer below = rising.get(k - 1);
            if (below.retention() + below.limit() > rising.get(k).retention() * (1 + ROUNDING)) {
                throw Terms.problem(
                        label(name),
                        below + " overlaps " + rising.get(k) + "; raise the upper `retention` or lower the `limit`"
                                + " below it, which is a layer's width and not its top");
            }
        }
        return layers;
    }

    /** {@return a copy that covers only the named lines; with no names, all lines} */
    public ReinsuranceTreaty onLines(List<String> names) {
        return new ReinsuranceTreaty(name, type, names, layers, retained, commission);
    }

    public String name() {
        return name;
    }

    public Type type() {
        return type;
    }

    /** {@return the names of the lines that it covers; empty if it covers all} */
    public List<String> lines() {
        return lines;
    }

    /** {@return whether it covers the line of that name} */
    public boolean covers(String line) {
        return lines.isEmpty() || lines.contains(line);
    }

    /** {@return the layers in the order given; none for a quota share} */
    public List<Layer> layers() {
        return layers;
    }

    /** {@return the share that the company keeps under a quota share; 1 for the other types} */
    public double retained() {
        return retained;
    }

    /** {@return the share of a quota share's premium that comes back; 0 for the other types} */
    public double commission() {
        return commission;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof ReinsuranceTreaty that
                && name.equals(that.name)
                && type == that.type
                && lines.equals(that.lines)
                && layers.equals(that.layers)
                && retained == that.retained
                && commission == that.commission;
    }

    @Override
    public int hashCode() {
        return Objects.hash(name, type, lines, layers, retained, commission);
    }

    @Override
    public String toString() {
        return label(name);
    }

    private static String label(String name) {
        return "treaty `" + name + "`";
    }
}
