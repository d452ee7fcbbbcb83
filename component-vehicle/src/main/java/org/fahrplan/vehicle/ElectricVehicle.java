package org.fahrplan.vehicle;

import static org.fahrplan.api.component.Carrier.ELECTRICITY;
import static org.fahrplan.api.component.Quantity.EFFICIENCY;
import static org.fahrplan.api.component.Quantity.ENERGY;
import static org.fahrplan.api.component.Quantity.POWER;

import jakarta.xml.bind.annotation.XmlAttribute;
import jakarta.xml.bind.annotation.XmlElement;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.fahrplan.api.component.Band;
import org.fahrplan.api.component.ComponentType;
import org.fahrplan.api.component.Course;
import org.fahrplan.api.component.Element;
import org.fahrplan.api.component.Expression;
import org.fahrplan.api.component.Horizon;
import org.fahrplan.api.component.Param;
import org.fahrplan.api.component.Profile;
import org.fahrplan.api.component.Replay;
import org.fahrplan.api.component.Review;
import org.fahrplan.api.component.Series;
import org.fahrplan.api.component.SubModel;
import org.fahrplan.api.component.Target;
import org.fahrplan.api.component.Trace;
import org.jspecify.annotations.Nullable;
import org.osgi.service.component.annotations.Component;

/**
 * A car that charges during its stays, in the units that lie wholly inside one.
 *
 * <pre>
 * level      level[t] = level[t-1] + power[t] × Δ × η &lt;= maxElectricEnergyLevel, from the level on arrival
 * departure  the level + full power in the stay's whole units after the horizon &gt;= minDepartureEnergyLevel
 * </pre>
 */
@Component
public final class ElectricVehicle implements ComponentType<ElectricVehicle.Config, ElectricVehicle.Situation> {
    private static final String LEVEL = "electricEnergyLevel";

    /** Charging that is put off should get a price somewhat below the mean. */
    private static final double WORTH_NOW = 0.8;

    private static final double WORTH_IN_TIME = 1;

    static final class Config {
        @XmlAttribute(required = true)
        @Param(quantity = ENERGY, doc = "The battery's capacity.")
        double maxElectricEnergyLevel;

        @XmlAttribute
        @Param(quantity = POWER, doc = "The least power while it charges, at the balance.")
        double minChargingPower;

        @XmlAttribute(required = true)
        @Param(quantity = POWER, doc = "The most power, at the balance.")
        double maxChargingPower;

        @XmlAttribute
        @Param(quantity = EFFICIENCY, doc = "The share of the power that reaches the battery.")
        double chargingEfficiency = 1;

        Band band() {
            return new Band("minChargingPower", minChargingPower, "maxChargingPower", maxChargingPower);
        }
    }

    static final class Situation {
        @XmlAttribute
        @Param(
                quantity = ENERGY,
                state = true,
                meaning = Param.Meaning.LEVEL,
                doc = "The level at the start, if a stay is under way. It replaces that stay's own.")
        @Nullable
        Double initialElectricEnergyLevel;

        @XmlElement(name = "Stay")
        @Param(doc = "A time at the charging point. Stays outside the horizon are ignored.")
        List<Stay> stays = new ArrayList<>();

        /** The stays that touch the horizon, in the order of time. */
        List<Stay> within(Horizon horizon) {
            return stays.stream()
                    .filter(stay -> stay.touches(horizon))
                    .sorted(Stay.BY_ARRIVAL)
                    .toList();
        }

        double firstLevel(Stay stay) {
            return stay.covers(0) && initialElectricEnergyLevel != null
                    ? initialElectricEnergyLevel
                    : stay.electricEnergyLevel;
        }
    }

    @Override
    public Element<Config, Situation> element() {
        return Element.of(
                "ElectricVehicle",
                "A car that must be charged by the end of each stay.",
                Config.class,
                Situation.class);
    }

    @Override
    public void review(Config car, Situation now, Review review) {
        car.band().review(review, car);
        Stay.review(now.stays, car.maxElectricEnergyLevel, review);
        if (now.initialElectricEnergyLevel != null) {
            review.ordered(
                    now,
                    "initialElectricEnergyLevel",
                    now.initialElectricEnergyLevel,
                    "maxElectricEnergyLevel",
                    car.maxElectricEnergyLevel,
                    ENERGY);
        }
    }

    @Override
    public void model(Config car, Situation now, SubModel model) {
        Horizon horizon = model.horizon();
        double gain = horizon.hoursPerUnit() * car.chargingEfficiency;
        List<Stay> stays = now.within(horizon);
        Profile power = car.band().model(model, "power", Stay.wholeUnits(stays, horizon)::get);
        Map<Integer, Expression> levels = new HashMap<>();
        for (Stay stay : stays) {
            Expression level = Expression.constant(now.firstLevel(stay));
            for (int t = stay.firstUnit(horizon); t < stay.endUnit(horizon); t++) {
                if (stay.holdsUnit(t, horizon)) {
                    Expression next = model.variable("level", t, 0, car.maxElectricEnergyLevel);
                    model.requires(
                            "level", t, next.equalTo(level.plus(power.at(t).times(gain))));
                    level = next;
                }
                levels.put(t, level);
            }
            double later = stay.unitsAfter(horizon) * car.maxChargingPower * gain;
            Target target = new Target("at its departure", ENERGY, stay.departure);
            model.targets(
                    "departure",
                    stay.dueUnit(horizon),
                    level.plus(later).atLeast(stay.minDepartureEnergyLevel),
                    target);
            if (model.unitsAfter() > 0 && later > 0) {
                handOver(car, stay.minDepartureEnergyLevel, level, later, model);
            }
        }
        model.takes(ELECTRICITY, power);
        model.reports(LEVEL, ENERGY, Profile.of(horizon.units(), t -> levels.getOrDefault(t, Expression.ZERO)));
    }

    /** Leaves a later plan no more than it can charge with ease, and nothing that is too little to charge. */
    private static void handOver(Config car, double target, Expression level, double later, SubModel model) {
        int last = model.horizon().units() - 1;
        model.wishes("charged", last, level.atLeast(target), WORTH_NOW / car.chargingEfficiency);
        model.wishes("inTime", last, level.plus(later / 2).atLeast(target), WORTH_IN_TIME);
        double step = car.minChargingPower * model.horizon().hoursPerUnit() * car.chargingEfficiency;
        double room = car.maxElectricEnergyLevel - step;
        if (target > room && car.minChargingPower < car.maxChargingPower) {
            Expression done = model.binary("done", t -> t == last).last();
            model.wishesFirmly("done", last, level.atLeast(done.times(target)));
            model.wishesFirmly("room", last, level.atMost(done.times(step).plus(room)));
        }
    }

    @Override
    public void replay(Config car, Situation now, Replay replay) {
        Horizon horizon = replay.horizon();
        double gain = horizon.hoursPerUnit() * car.chargingEfficiency;
        Series power = replay.input(ELECTRICITY);
        car.band().replay(replay, power);
        double[] away = power.toArray(horizon.units());
        double[] levels = new double[horizon.units()];
        double[] full = Series.constant(Double.NaN).toArray(horizon.units());
        double[] due = full.clone();
        for (Stay stay : now.within(horizon)) {
            double level = now.firstLevel(stay);
            for (int t = stay.firstUnit(horizon); t < stay.endUnit(horizon); t++) {
                if (stay.holdsUnit(t, horizon)) {
                    away[t] = 0;
                    full[t] = car.maxElectricEnergyLevel;
                    level += power.at(t) * gain;
                    replay.atMost("maxElectricEnergyLevel", t, level, car.maxElectricEnergyLevel, ENERGY);
                }
                levels[t] = level;
            }
            double reachable = level + stay.unitsAfter(horizon) * car.maxChargingPower * gain;
            replay.atLeast(
                    "minDepartureEnergyLevel", stay.dueUnit(horizon), reachable, stay.minDepartureEnergyLevel, ENERGY);
            if (stay.unitsAfter(horizon) == 0) {
                due[stay.dueUnit(horizon)] = stay.minDepartureEnergyLevel;
            }
        }
        replay.atMost("no charging outside a stay", Series.of(away), Series.ZERO, POWER);
        replay.takes(ELECTRICITY, power);
        replay.reports(LEVEL, ENERGY, Series.of(levels));
        replay.marks(LEVEL, "maxElectricEnergyLevel", Series.of(full));
        replay.marks(LEVEL, "minDepartureEnergyLevel", Series.of(due));
    }

    @Override
    public void carryOver(Config car, Situation now, Trace past) {
        Horizon horizon = past.horizon();
        boolean staying = now.within(horizon).stream().anyMatch(stay -> stay.covers(horizon.hours()));
        now.initialElectricEnergyLevel =
                staying ? Math.min(car.maxElectricEnergyLevel, past.last(LEVEL, ENERGY)) : null;
    }

    /** It charges as planned, as far as it is really there and has room. */
    @Override
    public void follow(Config car, Situation forecast, Situation actual, Course course) {
        Horizon horizon = course.horizon();
        double gain = horizon.hoursPerUnit() * car.chargingEfficiency;
        Series planned = course.input(ELECTRICITY);
        double[] power = new double[horizon.units()];
        for (Stay stay : actual.within(horizon)) {
            double room = car.maxElectricEnergyLevel - actual.firstLevel(stay);
            for (int t = stay.firstUnit(horizon); t < stay.endUnit(horizon); t++) {
                double possible = Math.min(planned.at(t), room / gain);
                if (stay.holdsUnit(t, horizon) && possible >= Math.max(0, car.minChargingPower - Trace.NOISE)) {
                    power[t] = possible;
                    room -= possible * gain;
                }
            }
        }
        course.sets(ELECTRICITY.input(), POWER, Series.of(power));
    }
}
