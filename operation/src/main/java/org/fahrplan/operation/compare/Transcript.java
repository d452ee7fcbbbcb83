package org.fahrplan.operation.compare;

import static org.fahrplan.api.component.Quantity.ENERGY;
import static org.fahrplan.api.component.Quantity.NUMBER;
import static org.fahrplan.api.component.Quantity.POWER;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import org.fahrplan.api.component.Carrier;
import org.fahrplan.api.component.Quantity;
import org.fahrplan.api.component.Role;
import org.fahrplan.api.component.Series;
import org.fahrplan.api.plan.Schedule;
import org.fahrplan.building.BoundBuilding;

/** Writes a controller's steps down as the data sets of a schedule. */
final class Transcript {
    private final BoundBuilding building;
    private final Layout layout;
    private final List<Step> steps;

    private final Map<String, Map<String, Schedule.DataSet>> components = new HashMap<>();

    Transcript(BoundBuilding building, Layout layout, List<Step> steps) {
        this.building = building;
        this.layout = layout;
        this.steps = steps;

        for (int i = 0; i < layout.heaters().size(); i++) {
            heater(i);
        }
        layout.tank().ifPresent(tank -> store(tank, Step::tank));
        for (int i = 0; i < layout.batteries().size(); i++) {
            int index = i;
            store(
                    layout.batteries().get(i),
                    step -> step.electricity().batteries().get(index));
        }
        layout.demands().forEach(this::demand);
        layout.sources().forEach(this::source);
        for (Member<Role.Connection> grid : layout.grids()) {
            exchange(grid.id(), grid.role().carrier(), series(step -> -step.electricity()
                    .grid()));
        }
    }

    /** The schedule, not yet priced. */
    Schedule schedule(Baseline baseline) {
        return new Schedule(
                layout.horizon(),
                "conventional",
                Double.NaN,
                Double.NEGATIVE_INFINITY,
                baseline.word(),
                building.units().price(),
                components);
    }

    private void heater(int index) {
        String id = layout.heaters().get(index).id();
        Role.Generator heater = layout.heaters().get(index).role();
        Series power = series(step -> step.powers().get(index));
        add(id, heater.carrier().output(), POWER, power.times(heater.output()));
        if (heater.electricity() != 0) {
            String dataSet = heater.electricity() > 0 ? Carrier.ELECTRICITY.output() : Carrier.ELECTRICITY.input();
            add(id, dataSet, POWER, power.times(Math.abs(heater.electricity())));
        }
        heater.reports().forEach((dataSet, factor) -> add(id, dataSet, POWER, power.times(factor)));
        if (heater.control() instanceof Role.Switched) {
            add(
                    id,
                    building.device(id).switchDataSet(),
                    NUMBER,
                    series(step -> step.switches().get(index).on() ? 1 : 0));
        }
    }

    private void store(Stock stock, Function<Step, Step.Flow> flow) {
        exchange(stock.id(), stock.store().carrier(), series(step -> flow.apply(step)
                .power()));
        add(stock.id(), stock.store().levelDataSet(), ENERGY, series(step -> flow.apply(step)
                .level()));
    }

    private void demand(Member<Role.Demand> member) {
        Role.Demand demand = member.role();
        Series spilled = layout.heatDemands().contains(member) ? series(Step::spilled) : Series.ZERO;
        add(member.id(), demand.carrier().input(), POWER, between(demand.least(), demand.most(), spilled));
    }

    private void source(Member<Role.Source> member) {
        Role.Source source = member.role();
        Series curtailed = series(step -> step.electricity().curtailed());
        add(member.id(), source.carrier().output(), POWER, between(source.most(), source.least(), curtailed));
    }

    private static Series between(Series from, Series to, Series share) {
        return from.plus(to.minus(from).times(share));
    }

    /** A power that is taken where it is positive, and given where it is negative. */
    private void exchange(String id, Carrier carrier, Series taken) {
        add(id, carrier.input(), POWER, taken.map(power -> Math.max(0, power)));
        add(id, carrier.output(), POWER, taken.map(power -> Math.max(0, -power)));
    }

    private Series series(ToDoubleFunction<Step> value) {
        return Series.of(steps.size(), t -> value.applyAsDouble(steps.get(t)));
    }

    /** The values are in standard units. Those of a component's several roles add up. */
    private void add(String id, String dataSet, Quantity quantity, Series values) {
        components
                .computeIfAbsent(id, key -> new HashMap<>())
                .merge(
                        dataSet,
                        building.dataSet(quantity, values),
                        (one, other) ->
                                new Schedule.DataSet(one.unit(), one.values().plus(other.values())));
    }
}
