package org.fahrplan.api.assembly;

import static org.fahrplan.api.component.Quantity.POWER;
import static org.fahrplan.api.component.Quantity.PRICE;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalInt;
import java.util.TreeMap;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.fahrplan.api.component.Carrier;
import org.fahrplan.api.component.Constraint;
import org.fahrplan.api.component.Expression;
import org.fahrplan.api.component.Horizon;
import org.fahrplan.api.component.Profile;
import org.fahrplan.api.component.Quantity;
import org.fahrplan.api.component.Series;
import org.fahrplan.api.component.Signal;
import org.fahrplan.api.component.SubModel;
import org.fahrplan.api.component.Target;
import org.fahrplan.api.plan.Schedule;
import org.fahrplan.api.plan.Units;

/** What one component has declared. Its columns and rows go straight into the matrix. */
final class ComponentModel implements SubModel {
    /** Smaller values are a solver's rounding, and are written as 0. */
    private static final double DUST = 1e-9;

    record Port(Carrier carrier, boolean gives, Profile power, boolean need) {
        String dataSet() {
            return gives ? carrier.output() : carrier.input();
        }
    }

    /** The first is never above 0 together with the sum of the second and the signals. */
    record Exclusion(String name, Profile first, List<Profile> second, List<Signal> signals) {}

    private record Report(Quantity quantity, Profile profile, DoubleUnaryOperator function) {}

    private final String id;
    private final String prefix;
    private final List<Assembly.Rule> rows = new ArrayList<>();
    private final List<RelaxableRow> targets = new ArrayList<>();
    private final Horizon horizon;
    private final double emissionPrice;
    private final Matrix matrix;
    private final int unitsAfter;
    private final Wishes wishes;
    private final List<Port> ports = new ArrayList<>();
    private final List<Exclusion> exclusions = new ArrayList<>();
    private final Map<Signal, List<Profile>> signals = new HashMap<>();
    private final Map<String, Report> reports = new TreeMap<>();
    private Profile costs;
    private Profile yields;

    ComponentModel(String id, Horizon horizon, int unitsAfter, double emissionPrice, Matrix matrix, Wishes wishes) {
        this.id = id;
        this.prefix = id + ".";
        this.horizon = horizon;
        this.emissionPrice = emissionPrice;
        this.matrix = matrix;
        this.unitsAfter = unitsAfter;
        this.wishes = wishes;
        this.costs = Profile.of(horizon.units(), t -> Expression.ZERO);
        this.yields = costs;
    }

    @Override
    public Horizon horizon() {
        return horizon;
    }

    @Override
    public int unitsAfter() {
        return unitsAfter;
    }

    @Override
    public Profile continuous(String name, Series lower, Series upper) {
        return Profile.of(horizon.units(), t -> matrix.addColumn(prefix + name, t, lower.at(t), upper.at(t), false));
    }

    @Override
    public Profile binary(String name, IntPredicate possible) {
        return Profile.of(horizon.units(), t -> matrix.addColumn(prefix + name, t, 0, possible.test(t) ? 1 : 0, true));
    }

    @Override
    public Expression variable(String name, double lower, double upper) {
        return matrix.addColumn(prefix + name, -1, lower, upper, false);
    }

    @Override
    public Expression variable(String name, int unit, double lower, double upper) {
        return matrix.addColumn(prefix + name, Objects.checkIndex(unit, horizon.units()), lower, upper, false);
    }

    @Override
    public void requires(String name, int unit, Constraint constraint) {
        addRow(name, unit, constraint);
    }

    @Override
    public void targets(String name, int unit, Constraint constraint, Target target) {
        addRow(name, unit, constraint)
                .ifPresent(row -> targets.add(new RelaxableRow.Target(row, unit, id, name, target)));
    }

    @Override
    public void wishes(String name, int unit, Constraint constraint, double weight) {
        Expression value = matrix.checked(prefix + name, constraint.expression());
        Expression under = miss(name + "Under", unit, constraint.lower(), constraint.lower() - matrix.lowest(value));
        Expression over = miss(name + "Over", unit, constraint.upper(), matrix.highest(value) - constraint.upper());
        addRow(name, unit, new Constraint(value.plus(under).minus(over), constraint.lower(), constraint.upper()));
        wishes.add(under.plus(over).times(weight));
    }

    private Expression miss(String name, int unit, double limit, double most) {
        return Double.isFinite(limit) && most > DUST ? variable(name, unit, 0, most) : Expression.ZERO;
    }

    @Override
    public void wishesFirmly(String name, int unit, Constraint constraint) {
        if (wishes.yielding()) {
            wishes(name, unit, constraint, Wishes.FIRM);
        } else if (addRow(name, unit, constraint).isPresent()) {
            wishes.noteFirm();
        }
    }

    private OptionalInt addRow(String name, int unit, Constraint constraint) {
        OptionalInt row =
                matrix.addRow(Matrix.indexed(prefix + name, Objects.checkIndex(unit, horizon.units())), constraint);
        row.ifPresent(index -> rows.add(new Assembly.Rule(index, prefix + name, unit)));
        return row;
    }

    @Override
    public void neverBoth(String name, Profile first, Profile second) {
        exclusions.add(new Exclusion(prefix + name, bounded(name, first), List.of(bounded(name, second)), List.of()));
    }

    @Override
    public void neverBoth(String name, Profile profile, Signal signal) {
        exclusions.add(new Exclusion(prefix + name, bounded(name, profile), List.of(), List.of(signal)));
    }

    @Override
    public void publishes(Signal signal, Profile power) {
        signals.computeIfAbsent(signal, key -> new ArrayList<>()).add(bounded(signal.name(), power));
    }

    @Override
    public void takes(Carrier carrier, Profile power) {
        ports.add(new Port(carrier, false, checked(carrier.input(), power), false));
    }

    @Override
    public void needs(Carrier carrier, Profile power) {
        ports.add(new Port(carrier, false, checked(carrier.input(), power), true));
    }

    @Override
    public void gives(Carrier carrier, Profile power) {
        ports.add(new Port(carrier, true, checked(carrier.output(), power), false));
    }

    @Override
    public void pays(String name, Profile cost) {
        costs = costs.plus(checked(name, cost));
    }

    @Override
    public void pays(String name, Profile power, Series energyPrice) {
        wishes.notePrice(energyPrice, horizon.units());
        SubModel.super.pays(name, power, energyPrice);
    }

    @Override
    public void earns(String name, Profile yield) {
        yields = yields.plus(checked(name, yield));
    }

    @Override
    public void emits(Profile power, Series emissionFactor) {
        pays("emission", power, emissionFactor.times(emissionPrice / 1000));
    }

    @Override
    public void reports(String dataSet, Quantity quantity, Profile profile, DoubleUnaryOperator function) {
        reports.put(dataSet, new Report(quantity, checked(dataSet, profile), function));
    }

    /** The data sets that are nothing but one binary in each time unit. */
    Map<String, Profile> binaries() {
        Map<String, Profile> binaries = new TreeMap<>();
        reports.forEach((name, report) -> {
            if (IntStream.range(0, horizon.units())
                    .allMatch(t -> matrix.isBinary(report.profile().at(t), t))) {
                binaries.put(name, report.profile());
            }
        });
        return binaries;
    }

    List<Assembly.Rule> rows() {
        return rows;
    }

    List<RelaxableRow> targetsStated() {
        return targets;
    }

    List<Port> ports() {
        return ports;
    }

    List<Exclusion> exclusions() {
        return exclusions;
    }

    List<Profile> published(Signal signal) {
        return signals.getOrDefault(signal, List.of());
    }

    Profile costs() {
        return costs;
    }

    Profile yields() {
        return yields;
    }

    Map<String, Schedule.DataSet> dataSets(double[] values, Units units) {
        Map<String, Profile> powers = new TreeMap<>();
        for (Port port : ports) {
            powers.merge(port.dataSet(), port.power(), Profile::plus);
            if (ports.stream()
                    .anyMatch(other -> other.dataSet().equals(port.dataSet())
                            && !other.carrier().equals(port.carrier()))) {
                powers.merge(port.carrier().share(port.dataSet()), port.power(), Profile::plus);
            }
        }
        Map<String, Report> all = new TreeMap<>(reports);
        powers.forEach((name, power) -> all.put(name, new Report(POWER, power, value -> value)));
        all.put("financialInput", new Report(PRICE, costs, value -> value));
        all.put("financialOutput", new Report(PRICE, yields, value -> value));

        Map<String, Schedule.DataSet> result = new TreeMap<>();
        all.forEach((name, report) -> {
            double factor = units.factor(report.quantity());
            Series series = Series.of(horizon.units(), t -> {
                double value = report.profile().at(t).value(values);
                return report.function().applyAsDouble(Math.abs(value) < DUST ? 0 : value) / factor;
            });
            result.put(name, new Schedule.DataSet(units.symbol(report.quantity()), series));
        });
        return result;
    }

    private Profile checked(String name, Profile profile) {
        if (profile.units() != horizon.units()) {
            throw new IllegalArgumentException(
                    prefix + name + " has " + profile.units() + " units, not " + horizon.units());
        }
        for (int t = 0; t < horizon.units(); t++) {
            matrix.checked(prefix + name, profile.at(t));
        }
        return profile;
    }

    private Profile bounded(String name, Profile profile) {
        checked(name, profile);
        for (int t = 0; t < horizon.units(); t++) {
            if (!Double.isFinite(matrix.highest(profile.at(t)))) {
                throw new IllegalArgumentException(prefix + name + " needs an upper bound");
            }
        }
        return profile;
    }
}
