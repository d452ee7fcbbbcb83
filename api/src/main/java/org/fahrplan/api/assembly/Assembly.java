package org.fahrplan.api.assembly;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import org.fahrplan.api.component.Carrier;
import org.fahrplan.api.component.Expression;
import org.fahrplan.api.component.Horizon;
import org.fahrplan.api.component.Profile;
import org.fahrplan.api.component.Signal;
import org.fahrplan.api.component.SubModel;
import org.fahrplan.api.plan.Schedule;
import org.fahrplan.api.plan.Units;
import org.fahrplan.api.solver.Problem;

/**
 * Puts the components' sub-models together: one balance per carrier and unit, and the sum of all costs less all yields
 * as the objective. It knows no component. For one thread.
 */
public final class Assembly {
    private final Horizon horizon;
    private final int unitsAfter;
    private final double emissionPrice;
    private final Wishes wishes;
    private final Matrix matrix = new Matrix();
    private final List<EitherOr> eitherOrs = new ArrayList<>();
    private final List<RelaxableRow> relaxableRows = new ArrayList<>();
    private final Map<String, ComponentModel> parts = new LinkedHashMap<>();

    /**
     * An empty one.
     *
     * @param unitsAfter as {@link SubModel#unitsAfter}
     * @param emissionPrice in ct per kg of CO2
     * @param yielding whether {@linkplain SubModel#wishesFirmly firm wishes} may be missed
     */
    public Assembly(Horizon horizon, int unitsAfter, double emissionPrice, boolean yielding) {
        this.unitsAfter = unitsAfter;
        this.wishes = new Wishes(yielding);
        this.horizon = horizon;
        this.emissionPrice = emissionPrice;
    }

    /** Adds a component, to be modelled at once. Columns and rows come in the order of these calls. */
    public SubModel add(String id) {
        ComponentModel part = new ComponentModel(id, horizon, unitsAfter, emissionPrice, matrix, wishes);
        parts.put(id, part);
        return part;
    }

    /** Closes the balances and returns the problem. Call it once, after the last component. */
    public Problem finish() {
        addBalances();
        addExclusions();
        List<Expression> objective = new ArrayList<>();
        for (ComponentModel part : parts.values()) {
            relaxableRows.addAll(part.targetsStated());
            objective.add(part.costs().sum().minus(part.yields().sum()));
        }
        objective.add(wishes.cost());
        return matrix.problem(Expression.sum(objective));
    }

    /** Whether firm wishes stand as rules, so that a yielding assembly may have a solution where this has none. */
    public boolean insists() {
        return wishes.anyFirm();
    }

    /** The part of a solution's objective that is no cost, but the weight of the wishes that it misses. */
    public double regret(double[] values) {
        return wishes.cost().value(values);
    }

    /** The rows of the finished problem that may give way. */
    public List<RelaxableRow> relaxableRows() {
        return Collections.unmodifiableList(relaxableRows);
    }

    /** The either/or rules of the finished problem. */
    public List<EitherOr> eitherOrs() {
        return Collections.unmodifiableList(eitherOrs);
    }

    /** Each column's time unit; -1 for one that belongs to the whole horizon. */
    public int[] columnUnits() {
        return matrix.columnUnits();
    }

    /**
     * One time unit of a component's rule.
     *
     * @param row its index in the problem
     * @param name such as {@code heatPump.minRun}
     */
    public record Rule(int row, String name, int unit) {}

    /** The rows that one component has stated. */
    public List<Rule> rulesOf(String id) {
        return List.copyOf(Objects.requireNonNull(parts.get(id)).rows());
    }

    /** The data sets that are one binary, or a constant, in every time unit, by id and name. */
    public Map<String, Map<String, Profile>> binaries() {
        Map<String, Map<String, Profile>> result = new TreeMap<>();
        parts.forEach((id, part) -> result.put(id, part.binaries()));
        return result;
    }

    /** Each component's data sets at a solution of the problem, by id and name. */
    public Map<String, Map<String, Schedule.DataSet>> dataSets(double[] values, Units units) {
        Map<String, Map<String, Schedule.DataSet>> result = new TreeMap<>();
        parts.forEach((id, part) -> result.put(id, part.dataSets(values, units)));
        return result;
    }

    private void addBalances() {
        Map<Carrier, List<Profile>> balances = new LinkedHashMap<>();
        Map<Carrier, List<Map.Entry<String, Profile>>> allNeeds = new HashMap<>();
        parts.forEach((id, part) -> {
            for (ComponentModel.Port port : part.ports()) {
                balances.computeIfAbsent(port.carrier(), carrier -> new ArrayList<>())
                        .add(port.gives() ? port.power() : port.power().times(-1));
                if (port.need()) {
                    allNeeds.computeIfAbsent(port.carrier(), carrier -> new ArrayList<>())
                            .add(Map.entry(id, port.power()));
                }
            }
        });
        balances.forEach((carrier, powers) -> {
            List<Map.Entry<String, Profile>> needs = allNeeds.getOrDefault(carrier, List.of());
            String name = "balance." + (carrier.circuit().isEmpty() ? carrier.name() : carrier.share(carrier.name()));
            for (int t = 0; t < horizon.units(); t++) {
                int unit = t;
                matrix.addRow(Matrix.indexed(name, t), sum(powers, t).equalTo(0))
                        .ifPresent(row -> addRelaxable(row, unit, carrier, needs));
            }
        });
    }

    private void addRelaxable(int row, int unit, Carrier carrier, List<Map.Entry<String, Profile>> needs) {
        relaxableRows.add(new RelaxableRow.Balance(row, unit, carrier));
        Map<String, Expression> powers = new LinkedHashMap<>();
        needs.forEach(need -> powers.merge(need.getKey(), need.getValue().at(unit), Expression::plus));
        powers.forEach((id, power) -> {
            if (matrix.highest(power) > 0) {
                relaxableRows.add(new RelaxableRow.Need(row, unit, carrier, id, power));
            }
        });
    }

    private void addExclusions() {
        for (ComponentModel part : parts.values()) {
            for (ComponentModel.Exclusion exclusion : part.exclusions()) {
                List<Profile> second = new ArrayList<>(exclusion.second());
                for (Signal signal : exclusion.signals()) {
                    parts.values().forEach(other -> second.addAll(other.published(signal)));
                }
                for (int t = 0; t < horizon.units(); t++) {
                    exclude(exclusion.name(), t, exclusion.first().at(t), sum(second, t));
                }
            }
        }
    }

    /** {@code first <= max × choice}, {@code second <= max × (1 - choice)}. */
    private void exclude(String name, int t, Expression first, Expression second) {
        double firstMax = matrix.highest(first);
        double secondMax = matrix.highest(second);
        if (firstMax > 0 && secondMax > 0) {
            Expression choice = matrix.addColumn(name, t, 0, 1, true);
            List<Integer> rows = new ArrayList<>();
            matrix.addRow(Matrix.indexed(name + "First", t), first.atMost(choice.times(firstMax)))
                    .ifPresent(rows::add);
            matrix.addRow(
                            Matrix.indexed(name + "Second", t),
                            second.plus(choice.times(secondMax)).atMost(secondMax))
                    .ifPresent(rows::add);
            eitherOrs.add(new EitherOr(name, t, choice.column(0), List.copyOf(rows), first, second));
        }
    }

    private static Expression sum(List<Profile> profiles, int t) {
        return Expression.sum(profiles.stream().map(profile -> profile.at(t)).toList());
    }
}
