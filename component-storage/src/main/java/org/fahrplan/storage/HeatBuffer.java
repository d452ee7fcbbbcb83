package org.fahrplan.storage;

import static org.fahrplan.api.component.Carrier.heat;

import jakarta.xml.bind.annotation.XmlAttribute;
import org.fahrplan.api.component.Carrier;
import org.fahrplan.api.component.ComponentType;
import org.fahrplan.api.component.Element;
import org.fahrplan.api.component.Param;
import org.osgi.service.component.annotations.Component;

/** A store of heat on one circuit. */
@Component(service = ComponentType.class)
public final class HeatBuffer extends Buffer<HeatBuffer.Config> {
    static final class Config extends Buffer.Config {
        @XmlAttribute
        @Param(circuit = true, doc = "Its heat circuit.")
        String circuit = Carrier.MAIN;
    }

    @Override
    public Element<Config, Situation> element() {
        return Element.of("HeatBuffer", "A store of heat, such as a water tank.", Config.class, Situation.class);
    }

    @Override
    Carrier carrier(Config buffer) {
        return heat(buffer.circuit);
    }
}
