package org.fahrplan.storage;

import static org.fahrplan.api.component.Quantity.ENERGY;
import static org.fahrplan.api.component.Quantity.POWER;
import static org.fahrplan.api.component.Quantity.SHARE;

import jakarta.xml.bind.annotation.XmlAttribute;
import jakarta.xml.bind.annotation.XmlType;
import java.util.List;
import org.fahrplan.api.component.Carrier;
import org.fahrplan.api.component.ComponentType;
import org.fahrplan.api.component.Course;
import org.fahrplan.api.component.Horizon;
import org.fahrplan.api.component.Param;
import org.fahrplan.api.component.Replay;
import org.fahrplan.api.component.Review;
import org.fahrplan.api.component.Role;
import org.fahrplan.api.component.Store;
import org.fahrplan.api.component.SubModel;
import org.fahrplan.api.component.Trace;

/** What the buffers of heat and cold share. The equations are those of {@link Store}. */
abstract class Buffer<C extends Buffer.Config> implements ComponentType<C, Buffer.Situation> {
    @XmlType(name = "buffer")
    static class Config extends StoreParameters.Config {
        @XmlAttribute
        @Param(quantity = ENERGY, doc = "The lowest level.")
        double minThermalEnergyLevel;

        @XmlAttribute(required = true)
        @Param(quantity = ENERGY, doc = "The highest level.")
        double maxThermalEnergyLevel;

        @XmlAttribute
        @Param(quantity = SHARE, doc = "The share of the level that is lost in an hour.")
        double thermalLossPerHourFactor;

        @XmlAttribute(required = true)
        @Param(quantity = POWER, doc = "The highest charge, at the balance.")
        double maxThermalChargingPower;

        @XmlAttribute(required = true)
        @Param(quantity = POWER, doc = "The highest discharge, at the balance.")
        double maxThermalDischargingPower;
    }

    static final class Situation extends StoreParameters.Situation {
        @XmlAttribute(required = true)
        @Param(
                quantity = ENERGY,
                state = true,
                meaning = Param.Meaning.LEVEL,
                doc = "The level at the start. It may lie outside the bounds.")
        double initialThermalEnergyLevel;

        @XmlAttribute
        @Param(quantity = ENERGY, doc = "The lowest level at the horizon's end.")
        double minFinalThermalEnergyLevel;
    }

    abstract Carrier carrier(C buffer);

    @Override
    public void review(C buffer, Situation now, Review review) {
        store(buffer, now).review(review, buffer, now);
    }

    @Override
    public void model(C buffer, Situation now, SubModel model) {
        store(buffer, now).model(model);
    }

    @Override
    public void replay(C buffer, Situation now, Replay replay) {
        store(buffer, now).replay(replay);
    }

    @Override
    public void carryOver(C buffer, Situation now, Trace past) {
        now.initialThermalEnergyLevel = store(buffer, now).levelAfter(past);
    }

    @Override
    public void follow(C buffer, Situation forecast, Situation actual, Course course) {
        store(buffer, actual).follow(course, true);
    }

    @Override
    public List<Role> roles(C buffer, Situation now, Horizon horizon) {
        return List.of(new Role.Storage(store(buffer, now)));
    }

    private Store store(C buffer, Situation now) {
        Store.Config config = buffer.config(
                buffer.minThermalEnergyLevel,
                buffer.maxThermalEnergyLevel,
                buffer.thermalLossPerHourFactor,
                buffer.maxThermalChargingPower,
                buffer.maxThermalDischargingPower);
        return new Store(
                carrier(buffer),
                config,
                now.situation(now.initialThermalEnergyLevel, now.minFinalThermalEnergyLevel),
                true,
                buffer.reserve());
    }
}
