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
 * @param carrier what it stores
 * @param alwaysChargeable false if a rule of the component can keep it from making up for its losses
 */
public record Store(
        Carrier carrier, Config config, Situation situation, boolean alwaysChargeable, Reserve reserve, Names names) {
    /** Energy that is left for the next plan is worth more than it costs, even after losses and at a dearer hour. */
    private static final double WORTH = 2;

    /** A store is not counted on to be filled or emptied faster than this. */
    private static final double HOURS_TO_FILL = 12;

    /** One with the {@linkplain Names#of usual names}. */
    public Store(Carrier carrier, Config config, Situation situation, boolean alwaysChargeable, Reserve reserve) {
        this(carrier, config, situation, alwaysChargeable, reserve, Names.of(carrier));
    }

    /** One with the usual names, and without reserves. */
    public Store(Carrier carrier, Config config, Situation situation, boolean alwaysChargeable) {
        this(carrier, config, situation, alwaysChargeable, new Reserve(0, 0));
    }

    /** The same store, for a component that has names of its own. */
    public Store named(Names own) {
        return new Store(carrier, config, situation, alwaysChargeable, reserve, own);
    }

    /**
     * What the component calls the parts of its store. Messages and reports use these names. For a value that is no
     * attribute, any words will do.
     *
     * @param level the data set of the level; all others are attributes
     * @param minFinalLevel a comparison with conventional control sets this attribute of the situation
     */
    public record Names(
            String level,
            String minLevel,
            String maxLevel,
            String maxCharge,
            String maxDischarge,
            String initialLevel,
            String minFinalLevel) {
        /** Those of the bundled stores, as in {@code maxThermalEnergyLevel}. The level of cold is thermal too. */
        public static Names of(Carrier carrier) {
            String kind = carrier.equals(Carrier.COLD) ? "thermal" : carrier.name();
            String word = kind.substring(0, 1).toUpperCase(Locale.ROOT) + kind.substring(1);
            return new Names(
                    kind + "EnergyLevel",
                    "min" + word + "EnergyLevel",
                    "max" + word + "EnergyLevel",
                    "max" + word + "ChargingPower",
                    "max" + word + "DischargingPower",
                    "initial" + word + "EnergyLevel",
                    "minFinal" + word + "EnergyLevel");
        }
    }

    /** The kWh above the minimum level and below the maximum that plans keep clear and operation may use. */
    public record Reserve(double below, double above) {}

    /**
     * What the configuration says.
     *
     * @param minLevel in kWh
     * @param maxLevel in kWh
     * @param lossPerHour the share of the level that is lost in an hour, in [0, 1]
     * @param maxCharge in kW, taken from the balance
     * @param maxDischarge in kW, given to the balance
     * @param chargingEfficiency ηc, in (0, 1]
     * @param dischargingEfficiency ηd, in (0, 1]
     */
    public record Config(
            double minLevel,
            double maxLevel,
            double lossPerHour,
            double maxCharge,
            double maxDischarge,
            double chargingEfficiency,
            double dischargingEfficiency) {}

    /**
     * What the situation says.
     *
     * @param initialLevel in kWh, just before the horizon
     * @param minFinalLevel in kWh, at its end
     * @param finalValue in ct per kWh that the final level lies above the initial one; a lower one costs as much
     * @param dischargeCost in ct per kWh given
     */
    public record Situation(double initialLevel, double minFinalLevel, double finalValue, double dischargeCost) {}

    /** The two powers in kW, never negative, for a component that adds rules of its own. */
    public record Flows(Profile charge, Profile discharge) {}

    /**
     * Refuses bounds that are upside down, and warns of an initial level outside them. Messages point at the
     * component's two elements.
     */
    public void review(Review review, Object configured, Object situated) {
        String min = names.minLevel;
        String max = names.maxLevel;
        review.ordered(configured, min, config.minLevel, max, config.maxLevel, ENERGY);
        if (config.minLevel <= config.maxLevel) {
            review.ordered(
                    configured,
                    "reserveBelow plus reserveAbove",
                    reserve.below + reserve.above,
                    max + " less " + min,
                    config.maxLevel - config.minLevel,
                    ENERGY);
        }
        if (beginsOutside() && config.minLevel <= config.maxLevel) {
            boolean below = situation.initialLevel < config.minLevel;
            review.warning(
                    situated,
                    "%s (%s) is %s (%s). The store will not be driven further out."
                            .formatted(
                                    names.initialLevel,
                                    review.format(situation.initialLevel, ENERGY),
                                    below ? "below " + min : "above " + max,
                                    review.format(below ? config.minLevel : config.maxLevel, ENERGY)));
        }
    }

    /** Models the store with its ports and costs. */
    public Flows model(SubModel model) {
        int units = model.horizon().units();
        double hours = model.horizon().hoursPerUnit();
        double keep = Math.pow(1 - config.lossPerHour, hours);
        Series lowest = reach(units, keep, config.minLevel, Math::min);
        Series highest = reach(units, keep, config.maxLevel, Math::max);
        Profile level = model.continuous("level", lowest, highest);
        Profile charge = model.continuous("charge", config.maxCharge);
        Profile discharge = model.continuous("discharge", config.maxDischarge);

        Profile inflow =
                charge.times(config.chargingEfficiency).minus(discharge.times(1 / config.dischargingEfficiency));
        model.requires(
                "level",
                level.equalTo(level.previous(situation.initialLevel).times(keep).plus(inflow.times(hours))));
        model.neverBoth("oneWay", charge, discharge);
        if (model.unitsAfter() == 0) {
            Target target = new Target(
                    "of " + finalLevelAttribute(), ENERGY, model.horizon().hours());
            model.targets("finalLevel", units - 1, level.last().atLeast(situation.minFinalLevel), target);
        } else {
            model.wishes("handOver", units - 1, level.last().atLeast(handOver(model.unitsAfter() * hours)), WORTH);
        }
        for (int t = 0; t < units; t++) {
            if (reserve.below > 0) {
                model.wishesFirmly("reserveBelow", t, level.at(t).atLeast(config.minLevel + reserve.below));
            }
            if (reserve.above > 0) {
                model.wishesFirmly("reserveAbove", t, level.at(t).atMost(config.maxLevel - reserve.above));
            }
        }
        if (loose()) {
            Profile below = model.continuous("below", Series.ZERO, lowest.map(value -> config.minLevel - value));
            Profile above = model.continuous("above", Series.ZERO, highest.map(value -> value - config.maxLevel));
            model.requires("below", level.plus(below).atLeast(Series.constant(config.minLevel)));
            model.requires("above", level.minus(above).atMost(Series.constant(config.maxLevel)));
            model.neverBoth("notDrained", discharge, below);
            model.neverBoth("notOverfilled", charge, above);
        }

        model.takes(carrier, charge);
        model.gives(carrier, discharge);
        model.pays("dischargeCost", discharge, Series.constant(situation.dischargeCost));
        model.earnsOnce(
                "finalEnergyValue", level.last().plus(-situation.initialLevel).times(situation.finalValue));
        model.reports(levelDataSet(), ENERGY, level);
        return new Flows(charge, discharge);
    }

    /**
     * The level to leave to the next plan: what it began with, up to half; at least a quarter, or an hour's discharge
     * if that is less; and never far from the final level when that is near.
     */
    private double handOver(double hoursLeft) {
        double low = config.minLevel + reserve.below;
        double room = config.maxLevel - reserve.above - low;
        double wanted = Math.max(
                low + Math.min(room / 4, config.maxDischarge), Math.min(situation.initialLevel, low + room / 2));
        double last = Math.max(low, situation.minFinalLevel);
        double way = hoursLeft * Math.min(room / HOURS_TO_FILL, config.maxCharge * config.chargingEfficiency / 2);
        return Math.max(last - way, Math.min(last + way, wanted));
    }

    /** How far the level can lie beyond a bound: as far as it drifts when left alone. */
    private Series reach(int units, double keep, double bound, DoubleBinaryOperator further) {
        if (!loose()) {
            return Series.constant(bound);
        }
        double[] levels = new double[units];
        double level = situation.initialLevel;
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
        replay.atMost(names.maxCharge, charge, Series.constant(config.maxCharge), POWER);
        replay.atMost(names.maxDischarge, discharge, Series.constant(config.maxDischarge), POWER);
        replay.neverBoth("never charge and discharge at once", charge, discharge);

        String min = names.minLevel;
        String max = names.maxLevel;
        replay.marks(levelDataSet(), min, Series.constant(config.minLevel));
        replay.marks(levelDataSet(), max, Series.constant(config.maxLevel));
        if (reserve.below > 0) {
            replay.marks(levelDataSet(), "reserveBelow", Series.constant(config.minLevel + reserve.below));
        }
        if (reserve.above > 0) {
            replay.marks(levelDataSet(), "reserveAbove", Series.constant(config.maxLevel - reserve.above));
        }
        double level = situation.initialLevel;
        for (int t = 0; t < horizon.units(); t++) {
            level *= Math.pow(1 - config.lossPerHour, horizon.hoursPerUnit());
            level += horizon.hoursPerUnit() * charge.at(t) * config.chargingEfficiency;
            level -= horizon.hoursPerUnit() * discharge.at(t) / config.dischargingEfficiency;
            if (!replay.equal(levelDataSet(), t, stated.at(t), level, ENERGY)) {
                level = stated.at(t); // One slip is reported once, not in every later unit.
            }
            if (!loose() || discharge.at(t) > Trace.NOISE) {
                replay.atLeast(min, t, level, config.minLevel, ENERGY);
            }
            if (!loose() || charge.at(t) > Trace.NOISE) {
                replay.atMost(max, t, level, config.maxLevel, ENERGY);
            }
        }
        if (replay.unitsAfter() == 0) {
            replay.atLeast(finalLevelAttribute(), horizon.units() - 1, level, situation.minFinalLevel, ENERGY);
            int last = horizon.units() - 1;
            replay.marks(
                    levelDataSet(),
                    finalLevelAttribute(),
                    Series.of(last + 1, t -> t == last ? situation.minFinalLevel : Double.NaN));
        }

        replay.takes(carrier, charge);
        replay.gives(carrier, discharge);
        replay.pays("dischargeCost", discharge, Series.constant(situation.dischargeCost));
        replay.earnsOnce(
                "finalEnergyValue",
                (replay.last(levelDataSet(), ENERGY) - situation.initialLevel) * situation.finalValue);
    }

    /** Takes up differences from the plan. Unless it is always chargeable, it takes nothing from a grid. */
    public void follow(Course course, boolean givesToGrid) {
        StoreAbsorber absorber = new StoreAbsorber(this, course.horizon(), givesToGrid);
        course.absorbs(absorber);
        course.derives(levelDataSet(), ENERGY, absorber::levels);
    }

    /** The level at the end of this past, in kWh: the next plan's initial level. */
    public double levelAfter(Trace past) {
        double level = past.last(levelDataSet(), ENERGY);
        // Rounding must not turn a store at its bound into one that begins outside.
        double inside = Math.max(config.minLevel, Math.min(config.maxLevel, level));
        return Math.abs(level - inside) <= Trace.NOISE ? inside : level;
    }

    private boolean beginsOutside() {
        return situation.initialLevel < config.minLevel - 1e-9 || situation.initialLevel > config.maxLevel + 1e-9;
    }

    /** Whether the level may lie outside its bounds. */
    public boolean loose() {
        return beginsOutside() || !alwaysChargeable;
    }

    /** The situation's attribute for the least final level. */
    public String finalLevelAttribute() {
        return names.minFinalLevel;
    }

    /** The data set of the level. */
    public String levelDataSet() {
        return names.level;
    }
}
