package org.solvent.analysis.programme;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.solvent.api.BadInputException;
import org.solvent.api.company.CompanyModel;
import org.solvent.api.company.Layer;
import org.solvent.api.company.ReinsuranceTreaty;

/** Watches a grid for cover that changes while its price does not: the search would always choose the most cover. */
final class FixedPremiums {
    private final Map<Quote, Cover> seen = new HashMap<>();
    private final Set<String> notes = new LinkedHashSet<>();

    private record Quote(String layer, double premium) {}

    private record Cover(Layer layer, List<ReinsuranceTreaty> before) {}

    void check(CompanyModel company) {
        List<ReinsuranceTreaty> earlier = new ArrayList<>();
        for (ReinsuranceTreaty treaty : company.treaties()) {
            List<ReinsuranceTreaty> before = earlier.stream()
                    .filter(other -> company.lines().stream()
                            .anyMatch(line -> other.covers(line.name()) && treaty.covers(line.name())))
                    .toList();
            for (Layer layer : treaty.layers()) {
                if (layer.premium().orElse(0) > 0) {
                    compare(treaty, new Cover(layer, before));
                }
            }
            earlier.add(treaty);
        }
    }

    private void compare(ReinsuranceTreaty treaty, Cover cover) {
        Layer layer = cover.layer();
        Cover first =
                seen.computeIfAbsent(new Quote(layer.name(), layer.premium().orElseThrow()), quote -> cover);
        String name = treaty + ", layer `" + layer.name() + "`: ";
        if (!first.layer().equals(layer)) {
            throw new BadInputException(name + "its cover varies but its `premium` does not, so the most cover would"
                    + " always win; give it a `loading`, or list each quote with its terms in --scenarios");
        }
        if (!first.before().equals(cover.before())) {
            notes.add(name + "its `premium` stays fixed while an earlier treaty changes the loss that it sees; give it"
                    + " a `loading` to have it priced afresh");
        }
    }

    List<String> notes() {
        return List.copyOf(notes);
    }
}
