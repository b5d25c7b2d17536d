package org.solvent.company.programme;

import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.solvent.api.company.CompanyModel;
import org.solvent.api.company.Layer;
import org.solvent.api.company.Line;
import org.solvent.api.company.ReinsuranceTreaty;

/**
 * Takes a year's losses through a programme, one after another. The outgo of a loss is what the company keeps of it,
 * plus the reinstatement premiums that it causes. Lines go by their place in the company. For one thread.
 */
public final class Ledger {
    /** A larger claim ruins any capital as surely, and would make infinity less infinity of its net amount. */
    private static final double LARGEST_CLAIM = 1e150;

    private final Account[] accounts;
    private final Account[][] accountsOfLine;
    private final double[] left;
    private double reinstatementsDue;

    /** The layers' up-front premiums are those of which a reinstatement costs a share. */
    public Ledger(CompanyModel company, ToDoubleFunction<Layer> premium) {
        this(company.lines(), company.treaties(), premium);
    }

    Ledger(List<Line> lines, List<ReinsuranceTreaty> treaties, ToDoubleFunction<Layer> premium) {
        accounts = treaties.stream()
                .map(treaty -> new Account(treaty, lines, premium))
                .toArray(Account[]::new);
        accountsOfLine = IntStream.range(0, lines.size())
                .mapToObj(line -> Arrays.stream(accounts)
                        .filter(account -> account.covers[line])
                        .toArray(Account[]::new))
                .toArray(Account[][]::new);
        left = new double[lines.size()];
    }

    /** Starts the annual terms afresh. */
    public void newYear() {
        for (Account account : accounts) {
            account.subjectTotal = 0;
            Arrays.fill(account.layerTotals, 0);
        }
    }

    /** The outgo of a claim on one line. */
    public double claim(int line, double amount) {
        double net = Math.min(amount, LARGEST_CLAIM);
        reinstatementsDue = 0;
        for (Account account : accountsOfLine[line]) {
            net -= account.recover(net);
        }
        return net + reinstatementsDue;
    }

    /** The outgo of an event, with an amount for each of some lines. */
    public double event(int[] lines, double[] amounts) {
        double net = 0;
        for (int k = 0; k < lines.length; k++) {
            left[k] = amounts[k];
            net += amounts[k];
        }
        reinstatementsDue = 0;
        for (Account account : accounts) {
            double loss = 0;
            for (int k = 0; k < lines.length; k++) {
                loss += account.covers[lines[k]] ? left[k] : 0;
            }
            double recovery = loss > 0 ? account.recover(loss) : 0;
            if (recovery > 0) {
                net -= recovery;
                for (int k = 0; k < lines.length; k++) {
                    left[k] *= account.covers[lines[k]] ? 1 - recovery / loss : 1;
                }
            }
        }
        return Math.max(0, net) + reinstatementsDue;
    }

    /** The outgo of a sum, of either sign, of a line's claims that are each too small for any excess-of-loss layer. */
    public double smallClaims(int line, double sum) {
        double net = sum;
        for (Account account : accountsOfLine[line]) {
            net -= account.type == ReinsuranceTreaty.Type.EXCESS_OF_LOSS ? 0 : account.recover(net);
        }
        return net;
    }

    /** The share that the company would keep of the line's next small claim. */
    public double keptShare(int line) {
        double share = 1;
        for (Account account : accountsOfLine[line]) {
            share *= account.retained;
            for (Layer layer : account.stopLosses) {
                double into = account.subjectTotal - layer.retention();
                share *= into >= 0 && into < layer.limit() ? 1 - layer.share() : 1;
            }
        }
        return share;
    }

    /** How far the nearest stop loss's total is from where that share changes; infinite if there is none. */
    public double distanceToStopLossEdge() {
        double distance = Double.POSITIVE_INFINITY;
        for (Account account : accounts) {
            for (Layer layer : account.stopLosses) {
                double into = account.subjectTotal - layer.retention();
                distance = Math.min(distance, Math.min(Math.abs(into), Math.abs(into - layer.limit())));
            }
        }
        return distance;
    }

    /** One treaty's year so far. */
    private final class Account {
        final ReinsuranceTreaty.Type type;
        final boolean[] covers;
        final double retained;
        final Layer[] layers;
        final Layer[] stopLosses;
        final double[] premiums;
        final double lowestRetention;
        final double[] layerTotals;
        double subjectTotal;

        Account(ReinsuranceTreaty treaty, List<Line> lines, ToDoubleFunction<Layer> premium) {
            type = treaty.type();
            covers = new boolean[lines.size()];
            for (int line = 0; line < covers.length; line++) {
                covers[line] = treaty.covers(lines.get(line).name());
            }
            retained = treaty.retained();
            layers = treaty.layers().toArray(Layer[]::new);
            stopLosses = type == ReinsuranceTreaty.Type.STOP_LOSS ? layers : new Layer[0];
            premiums = Arrays.stream(layers).mapToDouble(premium).toArray();
            lowestRetention =
                    Arrays.stream(layers).mapToDouble(Layer::retention).min().orElse(0);
            layerTotals = new double[layers.length];
        }

        double recover(double loss) {
            if (type == ReinsuranceTreaty.Type.EXCESS_OF_LOSS) {
                return loss <= lowestRetention ? 0 : recoverOnLoss(loss);
            }
            return type == ReinsuranceTreaty.Type.QUOTA_SHARE ? (1 - retained) * loss : recoverOnTotal(loss);
        }

        private double recoverOnLoss(double loss) {
            double recovery = 0;
            for (int k = 0; k < layers.length; k++) {
                Layer layer = layers[k];
                double part = layer.lossToLayer(loss);
                if (part > 0 && layer.hasAnnualTerms()) {
                    double before = layerTotals[k];
                    layerTotals[k] += part;
                    recovery += layer.recovered(layerTotals[k]) - layer.recovered(before);
                    reinstatementsDue += premiums[k] * (layer.reinstated(layerTotals[k]) - layer.reinstated(before));
                } else {
                    recovery += layer.share() * part;
                }
            }
            return Math.min(recovery, loss);
        }

        private double recoverOnTotal(double loss) {
            double before = subjectTotal;
            subjectTotal += loss;
            double recovery = 0;
            if (Math.max(before, subjectTotal) > lowestRetention) {
                for (Layer layer : layers) {
                    recovery += layer.share() * (layer.lossToLayer(subjectTotal) - layer.lossToLayer(before));
                }
            }
            return recovery;
        }
    }
}
