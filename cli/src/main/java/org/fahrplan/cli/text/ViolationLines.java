package org.fahrplan.cli.text;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.fahrplan.api.component.Horizon;
import org.fahrplan.api.plan.Units;
import org.fahrplan.api.plan.Violation;

/** Violations for people: every broken rule, with consecutive time units folded into one stretch. */
public final class ViolationLines {
    private static final int MOST_STRETCHES = 10;

    private final Horizon horizon;
    private final Map<String, Integer> unitAt = new HashMap<>();

    private record Rule(String component, String name) {}

    private ViolationLines(Horizon horizon) {
        this.horizon = horizon;
        for (int t = 0; t < horizon.units(); t++) {
            unitAt.put(horizon.iso(t * horizon.hoursPerUnit()), t);
        }
    }

    public static List<String> lines(Horizon horizon, List<Violation> violations) {
        ViolationLines rules = new ViolationLines(horizon);
        Map<Rule, List<Violation>> byRule = violations.stream()
                .collect(Collectors.groupingBy(
                        violation -> new Rule(violation.component(), violation.rule()),
                        LinkedHashMap::new,
                        Collectors.toList()));
        return byRule.values().stream()
                .flatMap(same -> rules.describe(same).stream())
                .toList();
    }

    private List<String> describe(List<Violation> ofOneRule) {
        List<Violation> all =
                ofOneRule.stream().sorted(Comparator.comparingInt(this::unit)).toList();
        List<String> lines = new ArrayList<>();
        int from = 0;
        for (int stretch = 0; stretch < MOST_STRETCHES && from < all.size(); stretch++) {
            int to = from + 1;
            while (to < all.size() && unit(all.get(to)) <= unit(all.get(to - 1)) + 1) {
                to++;
            }
            lines.add(all.get(from).message());
            if (to > from + 1) {
                lines.add("  It stays broken" + extent(all.subList(from + 1, to)) + ".");
            }
            from = to;
        }
        if (from < all.size()) {
            lines.add("  It is broken again" + extent(all.subList(from, all.size())) + "; --json lists each time.");
        }
        return lines;
    }

    private String extent(List<Violation> violations) {
        Violation last = violations.get(violations.size() - 1);
        double most = violations.stream().mapToDouble(Violation::amount).max().orElseThrow();
        return " until " + horizon.describe((unit(last) + 1) * horizon.hoursPerUnit()) + ", by up to "
                + Units.number(most) + (last.unit().equals("1") ? "" : " " + last.unit());
    }

    private int unit(Violation violation) {
        return unitAt.getOrDefault(violation.time(), horizon.units());
    }
}
