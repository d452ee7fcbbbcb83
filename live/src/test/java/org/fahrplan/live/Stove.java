package org.fahrplan.live;

import static org.fahrplan.api.component.Quantity.ENERGY;
import static org.fahrplan.api.component.Quantity.NUMBER;

import jakarta.xml.bind.annotation.XmlAttribute;
import jakarta.xml.bind.annotation.XmlType;
import org.fahrplan.api.component.Carrier;
import org.fahrplan.api.component.ComponentType;
import org.fahrplan.api.component.DataSets;
import org.fahrplan.api.component.Element;
import org.fahrplan.api.component.Param;
import org.fahrplan.api.component.Profile;
import org.fahrplan.api.component.Replay;
import org.fahrplan.api.component.Series;
import org.fahrplan.api.component.Store;
import org.fahrplan.api.component.SubModel;
import org.fahrplan.api.component.Trace;

/**
 * A vendor's stove, which uses no {@code Switching}. It gives 6 kW for 10 ct a time unit, and to put it out costs 100 ct.
 * Its battery does nothing but lose half its level in an hour.
 */
abstract class Stove<S> implements ComponentType<Stove.Config, S> {
    private static final Carrier HEAT = Carrier.heat(Carrier.MAIN);
    private static final double OUTPUT = 6;
    private static final double FUEL = 10;
    private static final double STOP = 100;

    static final class Config {}

    /** Its state, whatever the attributes are called. */
    record Now(double level, boolean on, int starts) {}

    /** It has names of its own, and declares what they mean. */
    static final class Declared extends Stove<Declared.Situation> {
        @DataSets(on = "flame", flags = "lit")
        @XmlType(name = "declaredStove")
        static final class Situation {
            @XmlAttribute
            @Param(quantity = ENERGY, state = true, meaning = Param.Meaning.LEVEL, doc = "The level.")
            double charge;

            @XmlAttribute
            @Param(state = true, meaning = Param.Meaning.SWITCH, doc = "Whether it is on.")
            boolean burning;

            @XmlAttribute
            @Param(quantity = NUMBER, state = true, meaning = Param.Meaning.ALLOWANCE, doc = "The most starts.")
            int matches;
        }

        Declared() {
            super(
                    Situation.class,
                    "flame",
                    "lit",
                    new Store.Names("stored", "empty", "full", "in", "out", "charge", "lastCharge"));
        }

        @Override
        Now read(Situation now) {
            return new Now(now.charge, now.burning, now.matches);
        }

        @Override
        void write(Situation now, Now next) {
            now.charge = next.level();
            now.burning = next.on();
            now.matches = next.starts();
        }
    }

    /** It declares nothing, and has the names that 1.0.0 went by. */
    static final class Undeclared extends Stove<Undeclared.Situation> {
        @XmlType(name = "undeclaredStove")
        static final class Situation {
            @XmlAttribute
            @Param(quantity = ENERGY, state = true, doc = "The level.")
            double initialElectricEnergyLevel;

            @XmlAttribute
            @Param(state = true, doc = "Whether it is on.")
            boolean isOnAtBegin;

            @XmlAttribute
            @Param(quantity = NUMBER, state = true, doc = "The most starts.")
            int maxStarts;
        }

        Undeclared() {
            super(Situation.class, "on", "start", Store.Names.of(Carrier.ELECTRICITY));
        }

        @Override
        Now read(Situation now) {
            return new Now(now.initialElectricEnergyLevel, now.isOnAtBegin, now.maxStarts);
        }

        @Override
        void write(Situation now, Now next) {
            now.initialElectricEnergyLevel = next.level();
            now.isOnAtBegin = next.on();
            now.maxStarts = next.starts();
        }
    }

    final String onDataSet;
    final String startDataSet;
    final Store.Names names;
    private final Class<S> situation;

    Stove(Class<S> situation, String onDataSet, String startDataSet, Store.Names names) {
        this.situation = situation;
        this.onDataSet = onDataSet;
        this.startDataSet = startDataSet;
        this.names = names;
    }

    abstract Now read(S now);

    abstract void write(S now, Now next);

    @Override
    public Element<Config, S> element() {
        return Element.of("Stove", "Heats and stores.", Config.class, situation);
    }

    @Override
    public void model(Config config, S stated, SubModel model) {
        Now now = read(stated);
        Profile on = model.binary("on");
        Profile start = model.binary("start");
        Profile stop = model.binary("stop");
        model.requires("change", start.minus(stop).equalTo(on.minus(on.previous(now.on ? 1 : 0))));
        model.requires("once", start.plus(stop).atMost(Series.constant(1)));
        model.requires("starts", 0, start.sum().atMost(now.starts));
        model.reports(onDataSet, NUMBER, on);
        model.reports(startDataSet, NUMBER, start);
        model.gives(HEAT, on.times(OUTPUT));
        model.pays("fuel", on.times(FUEL).plus(stop.times(STOP)));
        battery(now).model(model);
    }

    @Override
    public void replay(Config config, S stated, Replay replay) {
        Now now = read(stated);
        Series on = replay.read(onDataSet, NUMBER);
        Series change = change(now, replay);
        replay.reports(startDataSet, NUMBER, change.map(step -> Math.max(0, step)));
        replay.gives(HEAT, on.times(OUTPUT));
        replay.pays("fuel", on.times(FUEL).plus(change.map(step -> Math.max(0, -step) * STOP)));
        battery(now).replay(replay);
    }

    @Override
    public void carryOver(Config config, S stated, Trace past) {
        Now now = read(stated);
        long starts = Math.round(change(now, past)
                .map(step -> Math.max(0, step))
                .sum(past.horizon().units()));
        write(
                stated,
                new Now(
                        battery(now).levelAfter(past),
                        past.last(onDataSet, NUMBER) > 0.5,
                        Math.max(0, now.starts - (int) starts)));
    }

    private Series change(Now now, Trace trace) {
        Series on = trace.read(onDataSet, NUMBER);
        return Series.of(trace.horizon().units(), t -> on.at(t) - (t > 0 ? on.at(t - 1) : now.on ? 1 : 0));
    }

    private Store battery(Now now) {
        return new Store(
                        Carrier.ELECTRICITY,
                        new Store.Config(0, 20, 0.5, 0, 0, 1, 1),
                        new Store.Situation(now.level, 0, 0, 0),
                        true)
                .named(names);
    }
}
