package org.fahrplan.storage;

import static org.fahrplan.api.component.Carrier.ELECTRICITY;
import static org.fahrplan.api.component.Quantity.ENERGY;
import static org.fahrplan.api.component.Quantity.POWER;
import static org.fahrplan.api.component.Quantity.SHARE;

import jakarta.xml.bind.annotation.XmlAttribute;
import java.util.List;
import org.fahrplan.api.component.ComponentType;
import org.fahrplan.api.component.Course;
import org.fahrplan.api.component.Element;
import org.fahrplan.api.component.Horizon;
import org.fahrplan.api.component.Param;
import org.fahrplan.api.component.Replay;
import org.fahrplan.api.component.Review;
import org.fahrplan.api.component.Role;
import org.fahrplan.api.component.Signal;
import org.fahrplan.api.component.Store;
import org.fahrplan.api.component.SubModel;
import org.fahrplan.api.component.Trace;
import org.osgi.service.component.annotations.Component;

/** A {@link Store} of electricity, which may be kept from trading with the grid. */
@Component
public final class Battery implements ComponentType<Battery.Config, Battery.Situation> {
    static final class Config extends StoreParameters.Config {
        @XmlAttribute
        @Param(quantity = ENERGY, doc = "The lowest level.")
        double minElectricEnergyLevel;

        @XmlAttribute(required = true)
        @Param(quantity = ENERGY, doc = "The highest level.")
        double maxElectricEnergyLevel;

        @XmlAttribute
        @Param(quantity = SHARE, doc = "The share of the level that is lost in an hour.")
        double electricLossPerHourFactor;

        @XmlAttribute(required = true)
        @Param(quantity = POWER, doc = "The highest charge, at the balance.")
        double maxElectricChargingPower;

        @XmlAttribute(required = true)
        @Param(quantity = POWER, doc = "The highest discharge, at the balance.")
        double maxElectricDischargingPower;

        @XmlAttribute
        @Param(doc = "If false, it does not charge in a unit in which a grid supplies.")
        boolean mayChargeFromGrid = true;

        @XmlAttribute
        @Param(doc = "If false, it does not discharge in a unit in which a grid takes.")
        boolean mayDischargeToGrid = true;
    }

    static final class Situation extends StoreParameters.Situation {
        @XmlAttribute(required = true)
        @Param(
                quantity = ENERGY,
                state = true,
                meaning = Param.Meaning.LEVEL,
                doc = "The level at the start. It may lie outside the bounds.")
        double initialElectricEnergyLevel;

        @XmlAttribute
        @Param(quantity = ENERGY, doc = "The lowest level at the horizon's end.")
        double minFinalElectricEnergyLevel;
    }

    @Override
    public Element<Config, Situation> element() {
        return Element.of("Battery", "A stationary store of electricity.", Config.class, Situation.class);
    }

    @Override
    public void review(Config battery, Situation now, Review review) {
        store(battery, now).review(review, battery, now);
    }

    @Override
    public void model(Config battery, Situation now, SubModel model) {
        Store.Flows flows = store(battery, now).model(model);
        if (!battery.mayChargeFromGrid) {
            model.neverBoth("notFromGrid", flows.charge(), Signal.GRID_SUPPLY);
        }
        if (!battery.mayDischargeToGrid) {
            model.neverBoth("notToGrid", flows.discharge(), Signal.GRID_FEED_IN);
        }
    }

    @Override
    public void replay(Config battery, Situation now, Replay replay) {
        store(battery, now).replay(replay);
        if (!battery.mayChargeFromGrid) {
            replay.neverBoth("mayChargeFromGrid", replay.input(ELECTRICITY), Signal.GRID_SUPPLY);
        }
        if (!battery.mayDischargeToGrid) {
            replay.neverBoth("mayDischargeToGrid", replay.output(ELECTRICITY), Signal.GRID_FEED_IN);
        }
    }

    @Override
    public void carryOver(Config battery, Situation now, Trace past) {
        now.initialElectricEnergyLevel = store(battery, now).levelAfter(past);
    }

    @Override
    public void follow(Config battery, Situation forecast, Situation actual, Course course) {
        store(battery, actual).follow(course, battery.mayDischargeToGrid);
    }

    @Override
    public List<Role> roles(Config battery, Situation now, Horizon horizon) {
        return List.of(new Role.Storage(store(battery, now)));
    }

    private static Store store(Config battery, Situation now) {
        Store.Config config = battery.config(
                battery.minElectricEnergyLevel,
                battery.maxElectricEnergyLevel,
                battery.electricLossPerHourFactor,
                battery.maxElectricChargingPower,
                battery.maxElectricDischargingPower);
        Store.Situation situation = now.situation(now.initialElectricEnergyLevel, now.minFinalElectricEnergyLevel);
        return new Store(ELECTRICITY, config, situation, battery.mayChargeFromGrid, battery.reserve());
    }
}
