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
 * <p>A run lasts at least the minimum run time and at most the maximum, and a pause at least the minimum off time. The
 * state before the horizon counts towards these. Wear is paid per start, per stop and per hour on.
 */
public final class Switching {
    /** The data set of the state. */
    public static final String ON = "on";

    /** The attributes of every switched plant in the configuration. */
    @XmlTransient
    public static class Config {
        @XmlAttribute
        @Param(
                quantity = HOURS,
                doc = "The shortest run, rounded up to whole units. The horizon's end may cut it short.")
        public double minRunTimeInHours;

        @XmlAttribute
        @Param(quantity = HOURS, doc = "The shortest pause, rounded up to whole units.")
        public double minOffTimeInHours;

        @XmlAttribute
        @Param(quantity = HOURS, doc = "The longest run, rounded up to whole units.")
        public @Nullable Double maxRunTimeInHours;

        /** For JAXB and subclasses. */
        public Config() {}
    }

    /** The attributes of every switched plant in the situation. */
    @XmlType(name = "switchedSituation")
    public static class Situation {
        @XmlAttribute
        @Param(state = true, meaning = Param.Meaning.SWITCH, doc = "Whether it was on just before the horizon.")
        public boolean isOnAtBegin;

        @XmlAttribute
        @Param(
                quantity = HOURS,
                state = true,
                meaning = Param.Meaning.TIME_SINCE_SWITCH,
                doc = "How long it has been so, rounded down to whole units."
                        + " If absent: the minimum run time if on, very long if off.")
        public @Nullable Double lastStartStopChangeInHours;

        @XmlAttribute
        @Param(
                quantity = NUMBER,
                state = true,
                meaning = Param.Meaning.ALLOWANCE,
                doc = "The most starts within the horizon.")
        public @Nullable Integer maxStarts;

        @XmlAttribute
        @Param(quantity = PRICE, doc = "Wear per start.")
        public double startCost;

        @XmlAttribute
        @Param(quantity = PRICE, doc = "Wear per stop.")
        public double stopCost;

        @XmlAttribute
        @Param(quantity = PRICE_PER_HOUR, doc = "Wear per hour on.")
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

    /** The rules and the initial state, in whole time units. */
    public Role.Switched control(Horizon horizon) {
        Double maxRun = config.maxRunTimeInHours;
        return new Role.Switched(
                horizon.ceil(config.minRunTimeInHours),
                horizon.ceil(config.minOffTimeInHours),
                maxRun == null ? OptionalInt.empty() : OptionalInt.of(horizon.ceil(maxRun)),
                now.maxStarts == null ? OptionalInt.empty() : OptionalInt.of(now.maxStarts),
                now.isOnAtBegin,
                lasted(horizon));
    }

    private int lasted(Horizon horizon) {
        if (now.lastStartStopChangeInHours != null) {
            return horizon.floor(now.lastStartStopChangeInHours);
        }
        return horizon.ceil(now.isOnAtBegin ? config.minRunTimeInHours : Double.POSITIVE_INFINITY);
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

    /** Models the switching, and returns the plant's power in kW: 0 when off, within the band when on. */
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
        return new SwitchingModel(control(model.horizon()), now, model).build();
    }

    /** Checks the switching and the plant's power, and books the wear. */
    public void replay(Replay replay, Band band, Series power) {
        band.replay(replay, power, replay(replay));
    }

    /** Checks the switching alone, books the wear, and returns the state: 1 or 0 per unit. */
    public Series replay(Replay replay) {
        return new SwitchingReplay(config, now, replay).run(lasted(replay.horizon()));
    }

    /** Sets the situation to the state after this past. */
    public void carryOver(Trace past) {
        Horizon horizon = past.horizon();
        Series on = past.read(ON, NUMBER);
        int lasted = lasted(horizon);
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
