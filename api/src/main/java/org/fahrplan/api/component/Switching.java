package org.fahrplan.api.component;

import static org.fahrplan.api.component.Quantity.HOURS;
import static org.fahrplan.api.component.Quantity.NUMBER;
import static org.fahrplan.api.component.Quantity.PRICE;
import static org.fahrplan.api.component.Quantity.PRICE_PER_HOUR;

import jakarta.xml.bind.annotation.XmlAttribute;
import jakarta.xml.bind.annotation.XmlTransient;
import jakarta.xml.bind.annotation.XmlType;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;

/**
 * A building block: a plant that is switched on and off, with run times and wear. The component's XML types extend
 * {@link Config} and {@link Situation}.
 *
 * <pre>
 * switch     on[t] - on[t-1] = start[t] - stop[t]
 * minRun     starts in the last minRun units &lt;= on[t]
 * minOff     stops in the last minOff units  &lt;= 1 - on[t]
 * maxRun     starts in the last maxRun units &gt;= on[t]
 * maxStarts  Σ start &lt;= maxStarts
 * </pre>
 *
 * The change before the horizon counts in these sums. The first three rows are the convex hull of their on/off
 * sequences (Rajan and Takriti), so start and stop need not be integer.
 */
public final class Switching {
    /** The data set of the state. */
    public static final String ON = "on";

    private static final int LONGEST_PLAIN_SUM = 128;

    /** The attributes of every switched plant in the configuration. */
    @XmlTransient
    public static class Config {
        @XmlAttribute
        @Param(unit = HOURS, doc = "The shortest run, rounded up to whole units. The horizon's end may cut it short.")
        public double minRunTimeInHours;

        @XmlAttribute
        @Param(unit = HOURS, doc = "The shortest pause, rounded up to whole units.")
        public double minOffTimeInHours;

        @XmlAttribute
        @Param(unit = HOURS, doc = "The longest run, rounded up to whole units.")
        public @Nullable Double maxRunTimeInHours;

        /** For JAXB and subclasses. */
        public Config() {}
    }

    /** The attributes of every switched plant in the situation. */
    @XmlType(name = "switchedSituation")
    public static class Situation {
        @XmlAttribute
        @Param(state = true, doc = "Whether it was on just before the horizon.")
        public boolean isOnAtBegin;

        @XmlAttribute
        @Param(
                unit = HOURS,
                state = true,
                doc = "How long it has been so, rounded down to whole units."
                        + " If absent: the minimum run time if on, very long if off.")
        public @Nullable Double lastStartStopChangeInHours;

        @XmlAttribute
        @Param(unit = NUMBER, state = true, doc = "The most starts within the horizon.")
        public @Nullable Integer maxStarts;

        @XmlAttribute
        @Param(unit = PRICE, doc = "Wear per start.")
        public double startCost;

        @XmlAttribute
        @Param(unit = PRICE, doc = "Wear per stop.")
        public double stopCost;

        @XmlAttribute
        @Param(unit = PRICE_PER_HOUR, doc = "Wear per hour on.")
        public double runCostPerHour;

        /** For JAXB and subclasses. */
        public Situation() {}
    }

    /** Each is 1 or 0 per unit. A start is a run's first unit; a stop is a pause's first. */
    public record State(Profile on, Profile start, Profile stop) {}

    private final Config config;
    private final Situation now;

    private Switching(Config config, Situation now) {
        this.config = config;
        this.now = now;
    }

    /** The rules of one plant. */
    public static Switching of(Config config, Situation situation) {
        return new Switching(config, situation);
    }

    /** For how many units the initial state has lasted. */
    public int elapsed(Horizon horizon) {
        if (now.lastStartStopChangeInHours != null) {
            return horizon.floor(now.lastStartStopChangeInHours);
        }
        return horizon.ceil(now.isOnAtBegin ? config.minRunTimeInHours : Double.POSITIVE_INFINITY);
    }

    /** The rules in whole units, for a {@link Role.Generator}. */
    public Role.Switched control(Horizon horizon) {
        Double maxRun = config.maxRunTimeInHours;
        return new Role.Switched(
                horizon.ceil(config.minRunTimeInHours),
                horizon.ceil(config.minOffTimeInHours),
                maxRun == null ? OptionalInt.empty() : OptionalInt.of(horizon.ceil(maxRun)),
                now.maxStarts == null ? OptionalInt.empty() : OptionalInt.of(now.maxStarts),
                now.isOnAtBegin,
                elapsed(horizon));
    }

    /** Reviews the run times and the plant's band. */
    public void review(Review review, Band band) {
        band.review(review, config);
        Double max = config.maxRunTimeInHours;
        if (max != null
                && review.horizon().ceil(config.minRunTimeInHours)
                        > review.horizon().ceil(max)) {
            review.ordered(config, "minRunTimeInHours", config.minRunTimeInHours, "maxRunTimeInHours", max, HOURS);
        }
        if (band.min() == 0 && hasRules()) {
            review.warning(
                    config,
                    band.minName() + " is 0, so it can stay on at no power, and its wear costs and run times mean"
                            + " little. Set " + band.minName() + " to the lowest power that it can hold.");
        }
    }

    private boolean hasRules() {
        return config.minRunTimeInHours + config.minOffTimeInHours > 0
                || now.startCost + now.stopCost + now.runCostPerHour > 0
                || config.maxRunTimeInHours != null
                || now.maxStarts != null;
    }

    /** Models the switching, and returns the plant's power: 0 when off, within the band when on. */
    public Profile model(SubModel model, Band band) {
        if (hasRules()) {
            return band.model(model, "power", model(model).on());
        }
        // With nothing to remember from unit to unit, the state follows from the power.
        Profile power = band.model(model, "power", unit -> true);
        model.reports(ON, NUMBER, power, value -> value > 0 ? 1 : 0);
        return power;
    }

    /** Models the switching alone, for a plant that ties its own equations to the state. */
    public State model(SubModel model) {
        Horizon horizon = model.horizon();
        Profile on = model.binary(ON);
        Profile start = model.continuous("start", 1);
        Profile stop = model.continuous("stop", 1);
        model.require("switch", on.minus(on.previous(now.isOnAtBegin ? 1 : 0)).equalTo(start.minus(stop)));

        int minRun = horizon.ceil(config.minRunTimeInHours);
        int minOff = horizon.ceil(config.minOffTimeInHours);
        Profile startedLately = recent(model, "minRun", start, Math.max(1, minRun));
        Profile stoppedLately = recent(model, "minOff", stop, Math.max(1, minOff));
        model.require(
                "minRun", startedLately.plus(before(horizon, true, minRun)).atMost(on));
        model.require(
                "minOff", stoppedLately.plus(before(horizon, false, minOff)).atMost(on.not()));
        if (config.maxRunTimeInHours != null) {
            int maxRun = horizon.ceil(config.maxRunTimeInHours);
            Profile starts = recent(model, "maxRun", start, maxRun);
            // Before this unit, no run can have reached the maximum.
            for (int t = Math.max(0, maxRun - (now.isOnAtBegin ? elapsed(horizon) : 0)); t < horizon.units(); t++) {
                model.require("maxRun", t, starts.at(t).atLeast(on.at(t)));
            }
        }
        if (now.maxStarts != null) {
            model.require("maxStarts", horizon.units() - 1, start.sum().atMost(now.maxStarts));
        }
        if (model.unitsAfter() > 0) {
            handOver(model, start, stop);
        }
        model.pays("startCost", start.times(now.startCost));
        model.pays("stopCost", stop.times(now.stopCost));
        model.pays("runCost", on.times(now.runCostPerHour * horizon.hoursPerUnit()));
        model.reports(ON, NUMBER, on);
        return new State(on, start, stop);
    }

    /** Leaves the next plan free to switch, and its share of the starts. */
    private void handOver(SubModel model, Profile start, Profile stop) {
        Horizon horizon = model.horizon();
        int units = horizon.units();
        int minRun = horizon.ceil(config.minRunTimeInHours);
        int minOff = horizon.ceil(config.minOffTimeInHours);
        // Where a run or a pause fills much of a plan, it has to reach into the next.
        if (minRun > 1 && 2 * minRun <= units) {
            model.keeps(
                    "wholeRun", units - 1, start.sum(units - minRun + 1, units).atMost(0));
        }
        if (minOff > 1 && 2 * minOff <= units) {
            model.keeps(
                    "wholePause", units - 1, stop.sum(units - minOff + 1, units).atMost(0));
        }
        if (now.maxStarts != null) {
            double share = Math.ceil((double) now.maxStarts * units / (units + model.unitsAfter()));
            model.keeps("shareOfStarts", units - 1, start.sum().atMost(share));
        }
    }

    /** 1 while the change to this state before the horizon lies within the last so many units. */
    private Series before(Horizon horizon, boolean on, int units) {
        int remaining = now.isOnAtBegin == on ? units - elapsed(horizon) : 0;
        return Series.of(horizon.units(), t -> t < remaining ? 1 : 0);
    }

    /** The sum over each unit and those just before it. Long ones are kept running, or the model grows with N². */
    private static Profile recent(SubModel model, String name, Profile events, int length) {
        if (Math.min(length, events.units()) <= LONGEST_PLAIN_SUM) {
            return Profile.of(events.units(), t -> events.sum(t - length + 1, t + 1));
        }
        Profile sum = model.continuous(name + "Sum", length);
        Profile leaving = Profile.of(events.units(), t -> events.sum(t - length, t - length + 1));
        model.require(name + "Sum", sum.equalTo(sum.previous(0).plus(events).minus(leaving)));
        return sum;
    }

    /** Checks the switching and the plant's power, and books the wear. */
    public void replay(Replay replay, Band band, Series power) {
        band.replay(replay, power, replay(replay));
    }

    /** Checks the switching alone, books the wear, and returns the state: 1 or 0 per unit. */
    public Series replay(Replay replay) {
        Horizon horizon = replay.horizon();
        double hours = horizon.hoursPerUnit();
        Series stated = replay.read(ON, NUMBER);
        Series on = stated.map(value -> value > 0.5 ? 1 : 0);
        double[] wear = new double[horizon.units()];
        boolean was = now.isOnAtBegin;
        int lasted = elapsed(horizon);
        int starts = 0;
        for (int t = 0; t < horizon.units(); t++) {
            replay.equal("on is 0 or 1", t, stated.at(t), on.at(t), NUMBER);
            boolean is = on.at(t) > 0;
            noteHolds(replay, t, was, lasted, starts);
            if (is != was) {
                int least = horizon.ceil(was ? config.minRunTimeInHours : config.minOffTimeInHours);
                replay.atLeast(
                        was ? "minRunTimeInHours" : "minOffTimeInHours", t, lasted * hours, least * hours, HOURS);
                wear[t] = is ? now.startCost : now.stopCost;
                lasted = 0;
                if (is && now.maxStarts != null) {
                    replay.atMost("maxStarts", t, ++starts, now.maxStarts, NUMBER);
                }
            }
            lasted++;
            if (is && config.maxRunTimeInHours != null) {
                int most = horizon.ceil(config.maxRunTimeInHours);
                replay.atMost("maxRunTimeInHours", t, lasted * hours, most * hours, HOURS);
            }
            was = is;
        }
        replay.pays("wear", Series.of(wear).plus(on.times(now.runCostPerHour * hours)));
        return on;
    }

    /** Notes what left the plant no choice in a unit, given its state before. */
    private void noteHolds(Replay replay, int unit, boolean on, int lasted, int starts) {
        Horizon horizon = replay.horizon();
        double least = on ? config.minRunTimeInHours : config.minOffTimeInHours;
        if (lasted < horizon.ceil(least)) {
            replay.heldBy(on ? "minRunTimeInHours" : "minOffTimeInHours", unit, least, HOURS);
        }
        if (on && config.maxRunTimeInHours != null && lasted >= horizon.ceil(config.maxRunTimeInHours)) {
            replay.heldBy("maxRunTimeInHours", unit, config.maxRunTimeInHours, HOURS);
        }
        if (!on && now.maxStarts != null && starts >= now.maxStarts) {
            replay.heldBy("maxStarts", unit, now.maxStarts, NUMBER);
        }
    }

    /** Sets the situation to the state after this past. */
    public void carryOver(Trace past) {
        Horizon horizon = past.horizon();
        Series on = past.read(ON, NUMBER);
        int lasted = elapsed(horizon);
        boolean known = now.isOnAtBegin || now.lastStartStopChangeInHours != null;
        for (int t = 0; t < horizon.units(); t++) {
            if (on.at(t) > 0.5 != now.isOnAtBegin) {
                now.isOnAtBegin = !now.isOnAtBegin;
                lasted = 0;
                known = true;
                if (now.isOnAtBegin && now.maxStarts != null) {
                    now.maxStarts = Math.max(0, now.maxStarts - 1);
                }
            }
            lasted++;
        }
        now.lastStartStopChangeInHours = known ? lasted * horizon.hoursPerUnit() : null;
    }
}
