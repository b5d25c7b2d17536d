package org.solvent.aggregate;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.solvent.api.company.CompanyModel;
import org.solvent.api.company.Events;
import org.solvent.api.company.Layer;
import org.solvent.api.company.Line;
import org.solvent.api.company.ReinsuranceTreaty;

/** A company's claims as independent streams, with its lines, treaties and layers numbered. For one thread. */
final class Book {
    private final CompanyModel company;
    private final List<Payment> claims = new ArrayList<>();
    private final List<Double> variances = new ArrayList<>();
    private final List<Layer> layers;
    private final int[] treatyOfLayer;
    private final GammaFactor shared;

    Book(CompanyModel company) {
        this.company = company;
        List<String> names = company.lines().stream().map(Line::name).toList();
        for (Line line : company.lines()) {
            if (line.claims().isPresent()) {
                ClaimSize size = ClaimSize.of(line.claims().get());
                claims.add(new Payment.OnClaims(names.indexOf(line.name()), line.frequency(), size, Ramp.IDENTITY));
                variances.add(line.frequencyCv() * line.frequencyCv());
            }
        }
        for (Events events : company.jointEvents()) {
            List<List<Double>> rows = events.claims().points();
            claims.add(new Payment.OnEvents(
                    events.lines().stream().mapToInt(names::indexOf).toArray(),
                    events.claims().weights().stream()
                            .mapToDouble(weight -> weight * events.frequency())
                            .toArray(),
                    IntStream.range(0, events.lines().size())
                            .mapToObj(column -> rows.stream()
                                    .mapToDouble(row -> row.get(column))
                                    .toArray())
                            .toArray(double[][]::new)));
            variances.add(events.frequencyCv() * events.frequencyCv());
        }
        layers = company.treaties().stream()
                .flatMap(treaty -> treaty.layers().stream())
                .toList();
        treatyOfLayer = IntStream.range(0, company.treaties().size())
                .flatMap(treaty ->
                        company.treaties().get(treaty).layers().stream().mapToInt(layer -> treaty))
                .toArray();
        shared = new GammaFactor(company.sharedFrequencyCv() * company.sharedFrequencyCv());
    }

    CompanyModel company() {
        return company;
    }

    int lines() {
        return company.lines().size();
    }

    /** Every stream's whole claims. */
    Total gross() {
        return new Total(claims, List.of());
    }

    /** The variance of a stream's own frequency factor. */
    double variance(int stream) {
        return variances.get(stream);
    }

    GammaFactor shared() {
        return shared;
    }

    /** The layers of all treaties, in order. */
    List<Layer> layers() {
        return layers;
    }

    /** The index of a layer's treaty. */
    int treatyOf(int layer) {
        return treatyOfLayer[layer];
    }

    boolean isStopLoss(int layer) {
        return company.treaties().get(treatyOf(layer)).type() == ReinsuranceTreaty.Type.STOP_LOSS;
    }

    /** A subject that is the same amount as the given one, and the same for all that are so by the programme's shape. */
    Subject simplest(Subject subject) {
        if (subject.equals(Subject.CEDED) && company.treaties().size() == 1) {
            return new Subject(Subject.Kind.TREATY, 0);
        }
        return subject.equals(Subject.ALLOCATED)
                        && closingStopLoss() == company.treaties().size()
                ? Subject.NET
                : subject;
    }

    /** The layers that have a reinstatement with a price. */
    List<Subject> paidForLayers() {
        return IntStream.range(0, layers.size())
                .filter(layer -> layers.get(layer).reinstatements().orElse(List.of()).stream()
                        .anyMatch(price -> price > 0))
                .mapToObj(Subject::layer)
                .toList();
    }

    /** The share of a vast total that the treaties from the closing stop loss on leave to the company. */
    double keptOfVastLoss() {
        double kept = 1;
        for (ReinsuranceTreaty treaty :
                company.treaties().subList(closingStopLoss(), company.treaties().size())) {
            kept *= treaty.retained();
            for (Layer layer : treaty.layers()) {
                kept *= Double.isInfinite(layer.limit()) ? 1 - layer.share() : 1;
            }
        }
        return kept;
    }

    /** The lines that a treaty covers. */
    BitSet covered(ReinsuranceTreaty treaty) {
        BitSet covered = new BitSet();
        IntStream.range(0, lines())
                .filter(line -> treaty.covers(company.lines().get(line).name()))
                .forEach(covered::set);
        return covered;
    }

    /** The first of the stop losses on all lines that end the programme, but for quota shares on all lines; or none. */
    int closingStopLoss() {
        List<ReinsuranceTreaty> treaties = company.treaties();
        int first = treaties.size();
        for (int k = treaties.size() - 1; k >= 0; k--) {
            ReinsuranceTreaty treaty = treaties.get(k);
            if (treaty.type() == ReinsuranceTreaty.Type.EXCESS_OF_LOSS
                    || covered(treaty).cardinality() < lines()) {
                break;
            }
            first = treaty.type() == ReinsuranceTreaty.Type.STOP_LOSS ? k : first;
        }
        return first;
    }

    /** The cover that a layer uses, as a ramp of the year's losses to it. */
    static Ramp used(Layer layer) {
        return Ramp.layer(layer.aggregateDeductible(), layer.annualLimit());
    }

    /** A layer's reinstatement premiums as a multiple of its premium, as a ramp of the cover used. */
    static Ramp reinstated(Layer layer) {
        List<Double> prices = layer.reinstatements().orElse(List.of());
        Ramp multiple = Ramp.ZERO;
        for (int k = 0; k < prices.size(); k++) {
            multiple =
                    multiple.plus(Ramp.layer(k * layer.limit(), layer.limit()).times(prices.get(k) / layer.limit()));
        }
        return multiple;
    }
}
