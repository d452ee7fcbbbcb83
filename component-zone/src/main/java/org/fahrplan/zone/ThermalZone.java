package org.fahrplan.zone;

import static org.fahrplan.api.component.Carrier.COLD;
import static org.fahrplan.api.component.Carrier.heat;
import static org.fahrplan.api.component.Quantity.ENERGY_PER_KELVIN;
import static org.fahrplan.api.component.Quantity.POWER;
import static org.fahrplan.api.component.Quantity.POWER_PER_KELVIN;
import static org.fahrplan.api.component.Quantity.PRICE_PER_KELVIN_HOUR;
import static org.fahrplan.api.component.Quantity.TEMPERATURE;

import jakarta.xml.bind.annotation.XmlAttribute;
import jakarta.xml.bind.annotation.XmlElement;
import org.fahrplan.api.component.Carrier;
import org.fahrplan.api.component.ComponentType;
import org.fahrplan.api.component.Element;
import org.fahrplan.api.component.Goal;
import org.fahrplan.api.component.Horizon;
import org.fahrplan.api.component.Param;
import org.fahrplan.api.component.Profile;
import org.fahrplan.api.component.Replay;
import org.fahrplan.api.component.Review;
import org.fahrplan.api.component.Series;
import org.fahrplan.api.component.SubModel;
import org.fahrplan.api.component.Trace;
import org.jspecify.annotations.Nullable;
import org.osgi.service.component.annotations.Component;

/**
 * Rooms with one temperature, a heat capacity C, and a heat loss H to the outside.
 *
 * <pre>
 * temperature  T[t] = a × T[t-1] + (1 - a) × (outdoor[t] + (heat[t] - cold[t] + gains[t]) / H),   a = exp(-H Δ / C)
 * comfort      MinTemperature[t] &lt;= T[t] &lt;= MaxTemperature[t], or each K and hour outside is paid for
 * oneWay       never both heat and cold
 * </pre>
 */
@Component
public final class ThermalZone implements ComponentType<ThermalZone.Config, ThermalZone.Situation> {
    private static final String DATA_SET = "temperature";
    private static final Series NO_LIMIT = Series.constant(Double.POSITIVE_INFINITY);

    static final class Config {
        @XmlAttribute(required = true)
        @Param(unit = ENERGY_PER_KELVIN, range = Param.Range.POSITIVE, doc = "The heat that warms it by 1 K.")
        double heatCapacity;

        @XmlAttribute(required = true)
        @Param(
                unit = POWER_PER_KELVIN,
                range = Param.Range.POSITIVE,
                doc = "Its loss per K above the outdoor temperature.")
        double heatLossCoefficient;

        @XmlAttribute(required = true)
        @Param(unit = POWER, doc = "The most heat that it takes.")
        double maxHeatingPower;

        @XmlAttribute
        @Param(unit = POWER, doc = "The most cold that it takes.")
        double maxCoolingPower;

        @XmlAttribute
        @Param(circuit = true, doc = "Its heat circuit.")
        String circuit = Carrier.MAIN;

        /** The share of its lead over the steady temperature that it keeps for one unit. */
        double keep(Horizon horizon) {
            return Math.exp(-heatLossCoefficient * horizon.hoursPerUnit() / heatCapacity);
        }
    }

    static final class Situation {
        @XmlAttribute(required = true)
        @Param(unit = TEMPERATURE, state = true, doc = "Its temperature at the start.")
        double initialTemperature;

        @XmlAttribute
        @Param(
                unit = PRICE_PER_KELVIN_HOUR,
                doc = "Paid for time outside the comfort band. If absent, the band is hard.")
        @Nullable
        Double discomfortCost;

        @XmlElement(name = "OutdoorTemperature", required = true)
        @Param(unit = TEMPERATURE, doc = "The temperature outside.")
        Series outdoor;

        @XmlElement(name = "MinTemperature", required = true)
        @Param(unit = TEMPERATURE, doc = "The comfort band's lower end, at the end of each unit.")
        Series min;

        @XmlElement(name = "MaxTemperature", required = true)
        @Param(unit = TEMPERATURE, doc = "The comfort band's upper end.")
        Series max;

        @XmlElement(name = "HeatGains")
        @Param(unit = POWER, range = Param.Range.ANY, doc = "Heat from sun, people and appliances.")
        Series gains = Series.ZERO;
    }

    @Override
    public Element<Config, Situation> element() {
        return Element.of(
                "ThermalZone", "Rooms whose mass stores heat within a comfort band.", Config.class, Situation.class);
    }

    @Override
    public void review(Config zone, Situation now, Review review) {
        review.ordered("MinTemperature", now.min, "MaxTemperature", now.max, TEMPERATURE);
    }

    @Override
    public void model(Config zone, Situation now, SubModel model) {
        Horizon horizon = model.horizon();
        double keep = zone.keep(horizon);
        Profile heating = model.continuous("heating", zone.maxHeatingPower);
        Profile cooling = model.continuous("cooling", zone.maxCoolingPower);
        Profile temperature = model.continuous("temperature", NO_LIMIT.times(-1), NO_LIMIT);
        Profile steady = heating.minus(cooling)
                .plus(now.gains)
                .times(1 / zone.heatLossCoefficient)
                .plus(now.outdoor);
        model.require(
                "temperature",
                temperature.equalTo(
                        temperature.previous(now.initialTemperature).times(keep).plus(steady.times(1 - keep))));
        model.neverBoth("oneWay", heating, cooling);
        if (now.discomfortCost == null) {
            for (int t = 0; t < horizon.units(); t++) {
                double end = (t + 1) * horizon.hoursPerUnit();
                model.aims(
                        "minTemperature",
                        t,
                        temperature.at(t).atLeast(now.min.at(t)),
                        new Goal("of MinTemperature", TEMPERATURE, end));
                model.aims(
                        "maxTemperature",
                        t,
                        temperature.at(t).atMost(now.max.at(t)),
                        new Goal("MaxTemperature", TEMPERATURE, end));
            }
        } else {
            Profile outside = model.continuous("discomfort", Series.ZERO, NO_LIMIT);
            model.require("minTemperature", temperature.plus(outside).atLeast(now.min));
            model.require("maxTemperature", temperature.minus(outside).atMost(now.max));
            model.pays("discomfortCost", outside.times(now.discomfortCost * horizon.hoursPerUnit()));
        }
        model.takes(heat(zone.circuit), heating);
        model.takes(COLD, cooling);
        model.reports(DATA_SET, TEMPERATURE, temperature);
    }

    @Override
    public void replay(Config zone, Situation now, Replay replay) {
        Horizon horizon = replay.horizon();
        Series heating = replay.input(heat(zone.circuit));
        Series cooling = replay.input(COLD);
        Series stated = replay.read(DATA_SET, TEMPERATURE);
        replay.atMost("maxHeatingPower", heating, Series.constant(zone.maxHeatingPower), POWER);
        replay.atMost("maxCoolingPower", cooling, Series.constant(zone.maxCoolingPower), POWER);
        replay.neverBoth("never heat and cool at once", heating, cooling);
        double[] discomfort = new double[horizon.units()];
        double temperature = now.initialTemperature;
        for (int t = 0; t < horizon.units(); t++) {
            double steady =
                    now.outdoor.at(t) + (heating.at(t) - cooling.at(t) + now.gains.at(t)) / zone.heatLossCoefficient;
            temperature = steady + (temperature - steady) * zone.keep(horizon);
            if (!replay.equal(DATA_SET, t, stated.at(t), temperature, TEMPERATURE)) {
                temperature = stated.at(t); // One slip is reported once, not in every later unit.
            }
            if (now.discomfortCost == null) {
                replay.atLeast("MinTemperature", t, temperature, now.min.at(t), TEMPERATURE);
                replay.atMost("MaxTemperature", t, temperature, now.max.at(t), TEMPERATURE);
            } else {
                double outside = Math.max(0, Math.max(now.min.at(t) - stated.at(t), stated.at(t) - now.max.at(t)));
                discomfort[t] = outside * horizon.hoursPerUnit() * now.discomfortCost;
            }
        }
        replay.takes(heat(zone.circuit), heating);
        replay.takes(COLD, cooling);
        replay.pays("discomfortCost", Series.of(discomfort));
    }

    @Override
    public void carryOver(Config zone, Situation now, Trace past) {
        now.initialTemperature = past.last(DATA_SET, TEMPERATURE);
    }
}
