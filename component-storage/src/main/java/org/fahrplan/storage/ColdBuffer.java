package org.fahrplan.storage;

import static org.fahrplan.api.component.Carrier.COLD;

import org.fahrplan.api.component.Carrier;
import org.fahrplan.api.component.ComponentType;
import org.fahrplan.api.component.Element;
import org.osgi.service.component.annotations.Component;

/** A store of cold. */
@Component(service = ComponentType.class)
public final class ColdBuffer extends Buffer<Buffer.Config> {
    @Override
    public Element<Config, Situation> element() {
        return Element.of("ColdBuffer", "A store of cold. Its level is the cold in it.", Config.class, Situation.class);
    }

    @Override
    Carrier carrier(Config buffer) {
        return COLD;
    }
}
