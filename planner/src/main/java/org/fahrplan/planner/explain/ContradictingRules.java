package org.fahrplan.planner.explain;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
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

/** Finds the rules of one component that cannot all hold, whatever the rest of the building does. */
final class ContradictingRules {
    private static final Pattern ROW = Pattern.compile("(.*)\\[(\\d+)]", Pattern.DOTALL);

    private final BoundBuilding building;
    private final Assembly assembly;
    private final Problem free;
    private final Function<Problem, Solution> solve;

    /** The sentence that tells it, and the same item by item. */
    record Found(String text, List<Conflict> conflicts) {}

    ContradictingRules(BoundBuilding building, Assembly assembly, Problem problem, Function<Problem, Solution> solve) {
        this.building = building;
        this.assembly = assembly;
        this.free = problem.withoutObjective();
        this.solve = solve;
    }

    Optional<Found> find() {
        Set<Integer> soft =
                assembly.relaxableRows().stream().map(RelaxableRow::row).collect(Collectors.toSet());
        for (Device<?, ?> device : building.devices()) {
            List<Problem.Row> rows = assembly.rowsOf(device.id()).stream()
                    .filter(row -> !soft.contains(row))
                    .map(free.rows()::get)
                    .toList();
            if (!rows.isEmpty()
                    && solve.apply(new Problem(free.columns(), rows, 0)).status() == Solution.Status.INFEASIBLE) {
                return Optional.of(tell(device, rows));
            }
        }
        return Optional.empty();
    }

    /** A rule has a part in the collision if breaking it alone is enough. The replay then names it for users. */
    private Found tell(Device<?, ?> device, List<Problem.Row> rows) {
        Map<String, Violation> plain = new LinkedHashMap<>();
        List<Conflict> raw = new ArrayList<>();
        for (String rule : rows.stream().map(row -> part(row, 1)).distinct().toList()) {
            Solution solution = solve.apply(breaking(rule, rows));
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
            rows.stream()
                    .filter(row -> excess(row, values) > 1e-6)
                    .findFirst()
                    .ifPresent(row -> raw.add(new Conflict(
                            rule,
                            device.id(),
                            building.horizon()
                                    .iso(Integer.parseInt(part(row, 2))
                                            * building.horizon().hoursPerUnit()),
                            excess(row, values),
                            "1")));
        }
        String head = "The rules of " + device.name() + " cannot all hold";
        if (plain.isEmpty()) {
            String names = raw.stream()
                    .map(conflict -> conflict.what() + " at " + conflict.time())
                    .collect(Collectors.joining(", "));
            return new Found(head + (raw.isEmpty() ? "." : ": " + names + "."), raw);
        }
        return new Found(
                head + ". One of these would have to happen:\n"
                        + plain.values().stream().map(Violation::message).collect(Collectors.joining("\n")),
                plain.values().stream()
                        .map(v -> new Conflict(
                                device.name() + " breaks " + v.rule(), device.id(), v.time(), v.amount(), v.unit()))
                        .toList());
    }

    /** Minimises how far the rows of one rule are broken. */
    private Problem breaking(String rule, List<Problem.Row> rows) {
        List<Problem.Column> columns = new ArrayList<>(free.columns());
        List<Problem.Row> elastic = new ArrayList<>();
        for (Problem.Row row : rows) {
            Expression slack = Expression.ZERO;
            if (part(row, 1).equals(rule)) {
                for (int sign : new int[] {1, -1}) {
                    slack = slack.plus(Expression.ofColumn(columns.size()).times(sign));
                    columns.add(new Problem.Column("slack" + columns.size(), 0, Double.POSITIVE_INFINITY, 1, false));
                }
            }
            elastic.add(ConstraintRows.plus(row, slack));
        }
        return new Problem(columns, elastic, 0);
    }

    private static double excess(Problem.Row row, double[] values) {
        return Math.max(row.lower() - row.activity(values), row.activity(values) - row.upper());
    }

    /** 1 for a row's rule, 2 for its time unit. */
    private static String part(Problem.Row row, int group) {
        Matcher matcher = ROW.matcher(row.name());
        if (!matcher.matches()) {
            throw new IllegalArgumentException(row.name());
        }
        return matcher.group(group);
    }
}
