package org.fahrplan.planner.explain;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.fahrplan.api.assembly.Assembly;
import org.fahrplan.api.assembly.ConstraintRows;
import org.fahrplan.api.assembly.RelaxableRow;
import org.fahrplan.api.component.Expression;
import org.fahrplan.api.plan.Conflict;
import org.fahrplan.api.plan.Violation;
import org.fahrplan.api.solver.Problem;
import org.fahrplan.api.solver.Solution;
import org.fahrplan.building.BoundBuilding;
import org.fahrplan.building.Device;
import org.fahrplan.building.replay.Checker;
import org.fahrplan.planner.explain.InfeasibilityAnalysis.Explained;

/** Finds the rules of one component that cannot all hold, whatever the rest of the building does. */
record ContradictingRules(BoundBuilding building, Assembly assembly, Problem free, Function<Problem, Solution> solve) {

    ContradictingRules {
        free = free.withoutObjective();
    }

    Optional<Explained> find() {
        Set<Integer> soft =
                assembly.relaxableRows().stream().map(RelaxableRow::row).collect(Collectors.toSet());
        for (Device<?, ?> device : building.devices()) {
            List<Assembly.Rule> rules = assembly.rulesOf(device.id()).stream()
                    .filter(rule -> !soft.contains(rule.row()))
                    .toList();
            List<Problem.Row> rows = rules.stream().map(this::row).toList();
            if (!rows.isEmpty()
                    && solve.apply(new Problem(free.columns(), rows, 0)).status() == Solution.Status.INFEASIBLE) {
                return Optional.of(tell(device, rules));
            }
        }
        return Optional.empty();
    }

    /** A rule has a part in the collision if breaking it alone is enough. The replay then names it for users. */
    private Explained tell(Device<?, ?> device, List<Assembly.Rule> rules) {
        Map<String, Violation> plain = new LinkedHashMap<>();
        List<Conflict> raw = new ArrayList<>();
        for (String name : rules.stream().map(Assembly.Rule::name).distinct().toList()) {
            Solution solution = solve.apply(breaking(name, rules));
            if (!solution.found()) {
                continue;
            }
            double[] values = solution.values().stream()
                    .mapToDouble(Double::doubleValue)
                    .limit(free.columns().size())
                    .toArray();
            List<Violation> broken = Checker.survey(
                            building, building.draft(assembly.dataSets(values, building.units())), unit -> false)
                    .violations()
                    .stream()
                    .filter(violation -> violation.component().equals(device.id()))
                    .toList();
            if (broken.stream().map(Violation::rule).distinct().count() == 1) {
                plain.putIfAbsent(broken.get(0).rule(), broken.get(0));
            }
            rules.stream()
                    .filter(rule -> excess(row(rule), values) > 1e-6)
                    .findFirst()
                    .ifPresent(rule -> raw.add(new Conflict(
                            name,
                            device.id(),
                            building.horizon()
                                    .iso(rule.unit() * building.horizon().hoursPerUnit()),
                            excess(row(rule), values),
                            "1")));
        }
        String head = "The rules of " + device.name() + " cannot all hold";
        if (plain.isEmpty()) {
            String names = raw.stream()
                    .map(conflict -> conflict.what() + " at " + conflict.time())
                    .collect(Collectors.joining(", "));
            return new Explained(head + (raw.isEmpty() ? "." : ": " + names + "."), raw);
        }
        return new Explained(
                head + ". One of these would have to happen:\n"
                        + plain.values().stream().map(Violation::message).collect(Collectors.joining("\n")),
                plain.values().stream()
                        .map(v -> new Conflict(
                                device.name() + " breaks " + v.rule(), device.id(), v.time(), v.amount(), v.unit()))
                        .toList());
    }

    /** Minimises how far the rows of one rule are broken. */
    private Problem breaking(String name, List<Assembly.Rule> rules) {
        List<Problem.Column> columns = new ArrayList<>(free.columns());
        List<Problem.Row> elastic = new ArrayList<>();
        for (Assembly.Rule rule : rules) {
            Expression slack = Expression.ZERO;
            if (rule.name().equals(name)) {
                for (int sign : new int[] {1, -1}) {
                    slack = slack.plus(Expression.ofColumn(columns.size()).times(sign));
                    columns.add(new Problem.Column("slack" + columns.size(), 0, Double.POSITIVE_INFINITY, 1, false));
                }
            }
            elastic.add(ConstraintRows.plus(row(rule), slack));
        }
        return new Problem(columns, elastic, 0);
    }

    private static double excess(Problem.Row row, double[] values) {
        return Math.max(row.lower() - row.activity(values), row.activity(values) - row.upper());
    }

    private Problem.Row row(Assembly.Rule rule) {
        return free.rows().get(rule.row());
    }
}
