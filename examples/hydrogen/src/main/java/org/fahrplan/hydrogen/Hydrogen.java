package org.fahrplan.hydrogen;

import javax.xml.namespace.QName;
import org.fahrplan.api.component.Carrier;

/** What this vendor's components share: a namespace and a carrier. */
final class Hydrogen {
    /** In kW of its lower heating value. */
    static final Carrier CARRIER = Carrier.named("hydrogen");

    private Hydrogen() {}

    static QName element(String name) {
        return new QName("urn:example:hydrogen", name);
    }
}
