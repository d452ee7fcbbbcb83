package org.fahrplan.api.component;

import static org.fahrplan.api.component.Quantity.ENERGY;
import static org.fahrplan.api.component.Quantity.POWER;

import java.util.Locale;
import java.util.function.DoubleBinaryOperator;

/**
 * A building block: a store of energy on one carrier. Charge and discharge are measured at the balance.
 *
 * <pre>
 * level    level[t] = level[t-1] × (1 - loss)^Δ + Δ × (charge[t] × ηc - discharge[t] / ηd)
 * oneWay   never both charge and discharge
 * finalLevel  level[N-1] &gt;= minFinalLevel, unless the time goes on
 * reserve  minLevel + reserve below &lt;= level[t] &lt;= maxLevel - reserve above, as a firm wish
 * </pre>
 *
 * The level stays within its bounds, unless the store is <em>loose</em>: it begins outside them, or cannot always be
 * charged. Then it may lie outside, but does not discharge in a unit that ends below the minimum, nor charge in one
 * that ends above the maximum.
 *
 * @param carrier what it stores; the carrier's name also names the parameters, as in {@code maxThermalEnergyLevel}
 * @param alwaysChargeable false if a rule of the component can keep it from making up for its losses
 */
public record Store(Carrier carrier, Design design, Use use, boolean alwaysChargeable, Reserve reserve) {
    /** Energy that is left for the next plan is worth more than it costs, even after losses and at a dearer hour. */
    private static final double WORTH = 2;

    /** A store is not counted on to be filled or emptied faster than this. */
    private static final double HOURS_TO_FILL = 12;

    /** One without reserves. */
    public Store(Carrier carrier, Design design, Use use, boolean alwaysChargeable) {
        this(carrier, design, use, alwaysChargeable, new Reserve(0, 0));
    }

    /** The energy next to each bound that plans keep clear and operation may use. */
    public record Reserve(double below, double above) {}

    /** What the configuration says. */
    public record Design(
            double minLevel,
            double maxLevel,
            double lossPerHour,
            double maxCharge,
            double maxDischarge,
            double chargingEfficiency,
            double dischargingEfficiency) {}

    /** What the situation says. Final value and discharge cost are energy prices. */
    public record Use(double initialLevel, double minFinalLevel, double finalValue, double dischargeCost) {}

    /** The two powers, for a component that adds rules of its own. */
    public record Flows(Profile charge, Profile discharge) {}

    /** Refuses bounds that are upside down, and warns of an initial level outside them. */
    public void review(Review review, Object config, Object situation) {
        String min = name("min", "EnergyLevel");
        String max = name("max", "EnergyLevel");
        review.ordered(config, min, design.minLevel, max, design.maxLevel, ENERGY);
        if (design.minLevel <= design.maxLevel) {
            review.ordered(
                    config,
                    "reserveBelow plus reserveAbove",
                    reserve.below + reserve.above,
                    max + " less " + min,
                    design.maxLevel - design.minLevel,
                    ENERGY);
        }
        if (beginsOutside() && design.minLevel <= design.maxLevel) {
            boolean below = use.initialLevel < design.minLevel;
            review.warning(
                    situation,
                    "%s (%s) is %s (%s). The store will not be driven further out."
                            .formatted(
                                    name("initial", "EnergyLevel"),
                                    review.format(use.initialLevel, ENERGY),
                                    below ? "below " + min : "above " + max,
                                    review.format(below ? design.minLevel : design.maxLevel, ENERGY)));
        }
    }

    /** Models the store with its ports and costs. */
    public Flows model(SubModel model) {
        int units = model.horizon().units();
        double hours = model.horizon().hoursPerUnit();
        double keep = Math.pow(1 - design.lossPerHour, hours);
        Series lowest = reach(units, keep, design.minLevel, Math::min);
        Series highest = reach(units, keep, design.maxLevel, Math::max);
        Profile level = model.continuous("level", lowest, highest);
        Profile charge = model.continuous("charge", design.maxCharge);
        Profile discharge = model.continuous("discharge", design.maxDischarge);

        Profile inflow =
                charge.times(design.chargingEfficiency).minus(discharge.times(1 / design.dischargingEfficiency));
        model.require(
                "level",
                level.equalTo(level.previous(use.initialLevel).times(keep).plus(inflow.times(hours))));
        model.neverBoth("oneWay", charge, discharge);
        if (model.unitsAfter() == 0) {
            Goal goal = new Goal(
                    "of " + finalLevelAttribute(), ENERGY, model.horizon().hours());
            model.aims("finalLevel", units - 1, level.last().atLeast(use.minFinalLevel), goal);
        } else {
            model.prefers("handOver", units - 1, level.last().atLeast(handOver(model.unitsAfter() * hours)), WORTH);
        }
        for (int t = 0; t < units; t++) {
            if (reserve.below > 0) {
                model.keeps("reserveBelow", t, level.at(t).atLeast(design.minLevel + reserve.below));
            }
            if (reserve.above > 0) {
                model.keeps("reserveAbove", t, level.at(t).atMost(design.maxLevel - reserve.above));
            }
        }
        if (loose()) {
            Profile below = model.continuous("below", Series.ZERO, lowest.map(value -> design.minLevel - value));
            Profile above = model.continuous("above", Series.ZERO, highest.map(value -> value - design.maxLevel));
            model.require("below", level.plus(below).atLeast(Series.constant(design.minLevel)));
            model.require("above", level.minus(above).atMost(Series.constant(design.maxLevel)));
            model.neverBoth("notDrained", discharge, below);
            model.neverBoth("notOverfilled", charge, above);
        }

        model.takes(carrier, charge);
        model.gives(carrier, discharge);
        model.pays("dischargeCost", discharge, Series.constant(use.dischargeCost));
        model.earnsOnce("finalEnergyValue", level.last().plus(-use.initialLevel).times(use.finalValue));
        model.reports(levelDataSet(), ENERGY, level);
        return new Flows(charge, discharge);
    }

    /**
     * The level to leave to the next plan: what it began with, up to half; at least a quarter, or an hour's discharge
     * if that is less; and never far from the final level when that is near.
     */
    private double handOver(double hoursLeft) {
        double low = design.minLevel + reserve.below;
        double room = design.maxLevel - reserve.above - low;
        double wanted =
                Math.max(low + Math.min(room / 4, design.maxDischarge), Math.min(use.initialLevel, low + room / 2));
        double last = Math.max(low, use.minFinalLevel);
        double way = hoursLeft * Math.min(room / HOURS_TO_FILL, design.maxCharge * design.chargingEfficiency / 2);
        return Math.max(last - way, Math.min(last + way, wanted));
    }

    /** How far the level can lie beyond a bound: as far as it drifts when left alone. */
    private Series reach(int units, double keep, double bound, DoubleBinaryOperator further) {
        if (!loose()) {
            return Series.constant(bound);
        }
        double[] levels = new double[units];
        double level = use.initialLevel;
        for (int t = 0; t < units; t++) {
            level = further.applyAsDouble(bound, level * keep);
            levels[t] = level;
        }
        return Series.of(levels);
    }

    /** Steps the level through a schedule, and books ports and costs. */
    public void replay(Replay replay) {
        Horizon horizon = replay.horizon();
        Series charge = replay.input(carrier);
        Series discharge = replay.output(carrier);
        Series stated = replay.read(levelDataSet(), ENERGY);
        replay.atMost(name("max", "ChargingPower"), charge, Series.constant(design.maxCharge), POWER);
        replay.atMost(name("max", "DischargingPower"), discharge, Series.constant(design.maxDischarge), POWER);
        replay.neverBoth("never charge and discharge at once", charge, discharge);

        String min = name("min", "EnergyLevel");
        String max = name("max", "EnergyLevel");
        replay.marks(levelDataSet(), min, Series.constant(design.minLevel));
        replay.marks(levelDataSet(), max, Series.constant(design.maxLevel));
        if (reserve.below > 0) {
            replay.marks(levelDataSet(), "reserveBelow", Series.constant(design.minLevel + reserve.below));
        }
        if (reserve.above > 0) {
            replay.marks(levelDataSet(), "reserveAbove", Series.constant(design.maxLevel - reserve.above));
        }
        double level = use.initialLevel;
        for (int t = 0; t < horizon.units(); t++) {
            level *= Math.pow(1 - design.lossPerHour, horizon.hoursPerUnit());
            level += horizon.hoursPerUnit() * charge.at(t) * design.chargingEfficiency;
            level -= horizon.hoursPerUnit() * discharge.at(t) / design.dischargingEfficiency;
            if (!replay.equal(levelDataSet(), t, stated.at(t), level, ENERGY)) {
                level = stated.at(t); // One slip is reported once, not in every later unit.
            }
            if (!loose() || discharge.at(t) > Trace.NOISE) {
                replay.atLeast(min, t, level, design.minLevel, ENERGY);
            }
            if (!loose() || charge.at(t) > Trace.NOISE) {
                replay.atMost(max, t, level, design.maxLevel, ENERGY);
            }
        }
        if (replay.unitsAfter() == 0) {
            replay.atLeast(finalLevelAttribute(), horizon.units() - 1, level, use.minFinalLevel, ENERGY);
        }

        replay.takes(carrier, charge);
        replay.gives(carrier, discharge);
        replay.pays("dischargeCost", discharge, Series.constant(use.dischargeCost));
        replay.earnsOnce("finalEnergyValue", (replay.last(levelDataSet(), ENERGY) - use.initialLevel) * use.finalValue);
    }

    /** Takes up differences from the plan. Unless it is always chargeable, it takes nothing from a grid. */
    public void follow(Course course, boolean givesToGrid) {
        StoreAbsorber absorber = new StoreAbsorber(this, course.horizon(), givesToGrid);
        course.absorbs(absorber);
        course.derives(levelDataSet(), ENERGY, absorber::levels);
    }

    /** The level at the end of this past: the next plan's initial level. */
    public double levelAfter(Trace past) {
        double level = past.last(levelDataSet(), ENERGY);
        // Rounding must not turn a store at its bound into one that begins outside.
        double inside = Math.max(design.minLevel, Math.min(design.maxLevel, level));
        return Math.abs(level - inside) <= Trace.NOISE ? inside : level;
    }

    private boolean beginsOutside() {
        return use.initialLevel < design.minLevel - 1e-9 || use.initialLevel > design.maxLevel + 1e-9;
    }

    /** Whether the level may lie outside its bounds. */
    public boolean loose() {
        return beginsOutside() || !alwaysChargeable;
    }

    /** The situation's attribute for the least final level. */
    public String finalLevelAttribute() {
        return name("minFinal", "EnergyLevel");
    }

    /** The data set of the level. */
    public String levelDataSet() {
        return kind() + "EnergyLevel";
    }

    private String name(String prefix, String suffix) {
        return prefix + kind().substring(0, 1).toUpperCase(Locale.ROOT) + kind().substring(1) + suffix;
    }

    // The format calls the level of cold thermal too.
    private String kind() {
        return carrier.equals(Carrier.COLD) ? "thermal" : carrier.name();
    }
}
