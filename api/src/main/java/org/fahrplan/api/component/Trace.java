package org.fahrplan.api.component;

import org.osgi.annotation.versioning.ProviderType;

/** One component's part of a finished schedule, in standard units. Asking for a data set that it lacks is an error. */
@ProviderType
public interface Trace {
    /** A power of at most this many kW counts as none: solvers are not exact. */
    double NOISE = 1e-5;

    /** The time that it covers. */
    Horizon horizon();

    /** A data set by name. */
    Series read(String dataSet, Quantity quantity);

    /** A data set's value in the last unit. */
    default double last(String dataSet, Quantity quantity) {
        return read(dataSet, quantity).at(horizon().units() - 1);
    }

    /** What the component takes of a carrier, over all circuits. */
    default Series input(Carrier carrier) {
        return read(carrier.input(), Quantity.POWER);
    }

    /** What the component gives of a carrier, over all circuits. */
    default Series output(Carrier carrier) {
        return read(carrier.output(), Quantity.POWER);
    }
}
