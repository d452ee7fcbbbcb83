package org.fahrplan.hydrogen;

import jakarta.xml.bind.annotation.XmlAttribute;
import org.fahrplan.api.component.ComponentType;
import org.fahrplan.api.component.Course;
import org.fahrplan.api.component.Element;
import org.fahrplan.api.component.Param;
import org.fahrplan.api.component.Quantity;
import org.fahrplan.api.component.Replay;
import org.fahrplan.api.component.Review;
import org.fahrplan.api.component.Store;
import org.fahrplan.api.component.SubModel;
import org.fahrplan.api.component.Trace;
import org.osgi.service.component.annotations.Component;

/** Stores hydrogen without loss: {@code level[t] = level[t-1] + Δ × (charge - discharge)}. */
@Component
public final class HydrogenTank implements ComponentType<HydrogenTank.Config, HydrogenTank.Situation> {
    private static final Store.Names NAMES = new Store.Names(
            "hydrogenEnergyLevel", "empty", "capacity", "maxPower", "maxPower", "initialLevel", "empty at the end");

    static final class Config {
        @XmlAttribute(required = true)
        @Param(quantity = Quantity.ENERGY, doc = "The highest level.")
        double capacity;

        @XmlAttribute(required = true)
        @Param(quantity = Quantity.POWER, doc = "The highest charge and discharge.")
        double maxPower;
    }

    static final class Situation {
        @XmlAttribute(required = true)
        @Param(quantity = Quantity.ENERGY, state = true, meaning = Param.Meaning.LEVEL, doc = "The level at the start.")
        double initialLevel;
    }

    @Override
    public Element<Config, Situation> element() {
        return new Element<>(Hydrogen.element("HydrogenTank"), "Stores hydrogen.", Config.class, Situation.class);
    }

    @Override
    public void review(Config tank, Situation now, Review review) {
        store(tank, now).review(review, tank, now);
    }

    @Override
    public void model(Config tank, Situation now, SubModel model) {
        store(tank, now).model(model);
    }

    @Override
    public void replay(Config tank, Situation now, Replay replay) {
        store(tank, now).replay(replay);
    }

    @Override
    public void carryOver(Config tank, Situation now, Trace past) {
        now.initialLevel = store(tank, now).levelAfter(past);
    }

    @Override
    public void follow(Config tank, Situation forecast, Situation actual, Course course) {
        store(tank, actual).follow(course, true);
    }

    private static Store store(Config tank, Situation now) {
        Store.Config config = new Store.Config(0, tank.capacity, 0, tank.maxPower, tank.maxPower, 1, 1);
        return new Store(Hydrogen.CARRIER, config, new Store.Situation(now.initialLevel, 0, 0, 0), true).named(NAMES);
    }
}
