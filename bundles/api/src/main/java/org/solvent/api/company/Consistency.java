package org.solvent.api.company;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.solvent.api.BadInputException;

/** Checks that a company's parts fit together. */
final class Consistency {
    /** The subjects of the year's loss that are not a line, a treaty or a layer. */
    private static final List<String> TOTALS = List.of("gross", "ceded", "net", "outgo");

    private Consistency() {}

    static void check(CompanyModel company) {
        checkSize(company);
        checkNames(company);
        company.lines().forEach(line -> checkClaims(company, line));
        checkLayerMeans(company);
    }

    private static void checkSize(CompanyModel company) {
        atMost(CompanyModel.MAX_LINES, company.lines().size(), "lines", "merge small ones");
        atMost(CompanyModel.MAX_LINES, company.jointEvents().size(), "streams of events", "merge their tables");
        atMost(
                CompanyModel.MAX_LAYERS,
                company.treaties().stream()
                        .mapToInt(treaty -> Math.max(1, treaty.layers().size()))
                        .sum(),
                "layers and quota shares",
                "merge neighbouring layers");
        atMost(CompanyModel.MAX_FREQUENCY, company.frequency(), "claims a year", "lower `frequency`");
        if (company.lines().isEmpty()) {
            throw new BadInputException("the company has no `lines`; give one or more");
        }
    }

    private static void atMost(double limit, double count, String what, String remedy) {
        if (count > limit) {
            throw new BadInputException("the company has " + Terms.plain(count) + " " + what + ", and the limit is "
                    + Terms.plain(limit) + "; " + remedy);
        }
    }

    private static void checkNames(CompanyModel company) {
        Map<String, String> taken = new HashMap<>();
        TOTALS.forEach(total -> taken.put(total, "a total of the whole company"));
        company.lines().forEach(line -> take(taken, line.name(), line.toString()));
        List<String> lines = company.lines().stream().map(Line::name).toList();
        company.jointEvents().forEach(events -> requireKnown("events", events.lines(), lines));
        for (ReinsuranceTreaty treaty : company.treaties()) {
            requireKnown(treaty.toString(), treaty.lines(), lines);
            take(taken, treaty.name(), treaty.toString());
            for (Layer layer : treaty.layers()) {
                if (treaty.layers().size() > 1 || !layer.name().equals(treaty.name())) {
                    take(taken, layer.name(), treaty + ", " + layer);
                }
            }
        }
    }

    private static void take(Map<String, String> taken, String name, String owner) {
        String earlier = taken.putIfAbsent(name, owner);
        if (earlier != null) {
            throw Terms.problem(
                    owner, "its `name` is already that of " + earlier + "; results go by name, so give it another");
        }
    }

    private static void requireKnown(String owner, List<String> named, List<String> lines) {
        for (String name : named) {
            if (!lines.contains(name)) {
                throw Terms.problem(
                        owner,
                        "`lines` names `" + name + "`, which is not a line; choose from " + String.join(", ", lines));
            }
        }
    }

    private static void checkClaims(CompanyModel company, Line line) {
        if (line.claims().isEmpty()
                && company.jointEvents().stream()
                        .noneMatch(events -> events.lines().contains(line.name()))) {
            throw Terms.problem(
                    line.toString(), "it has no claims; give `claims` and `frequency`, or name it under `events`");
        }
        if (line.loading().isPresent() && Double.isInfinite(company.expectedClaims(line))) {
            throw Terms.problem(
                    line.toString(), "its claims have an infinite mean, so a `loading` has no meaning; give `premium`");
        }
    }

    /** A line's mean stays infinite until a treaty takes the whole of its tail. */
    private static void checkLayerMeans(CompanyModel company) {
        Set<String> unbounded = company.lines().stream()
                .filter(line -> Double.isInfinite(company.expectedClaims(line)))
                .map(Line::name)
                .collect(Collectors.toSet());
        for (ReinsuranceTreaty treaty : company.treaties()) {
            List<String> seen =
                    unbounded.stream().filter(treaty::covers).sorted().toList();
            boolean takesTail = treaty.retained() == 0;
            for (Layer layer : treaty.layers()) {
                boolean topless = Double.isInfinite(layer.limit());
                if (topless && layer.share() > 0 && layer.loading().isPresent() && !seen.isEmpty()) {
                    throw Terms.problem(
                            treaty + ", " + layer,
                            "the claims of `" + seen.get(0) + "` give it an infinite mean, so a `loading` has no"
                                    + " meaning; give a `limit` or a `premium`");
                }
                takesTail |= topless && layer.share() == 1;
            }
            if (takesTail) {
                seen.forEach(unbounded::remove);
            }
        }
    }
}
