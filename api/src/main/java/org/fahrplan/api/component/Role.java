package org.fahrplan.api.component;

import java.util.Map;
import java.util.OptionalInt;

/**
 * What a component is to a controller that follows simple rules, with no model and no solver. A component may have
 * several roles. Its data sets must follow from them alone. Powers are in kW, and never negative.
 */
public sealed interface Role {
    /** What the role takes, gives or stores. */
    Carrier carrier();

    /** Takes at least the one power, and can take up to the other. */
    record Demand(Carrier carrier, Series least, Series most) implements Role {}

    /** Gives the most power for free, and can be curtailed down to the least. */
    record Source(Carrier carrier, Series least, Series most) implements Role {}

    /** Gives what is missing up to {@code supply}, and takes what is left over up to {@code feedIn}. */
    record Connection(Carrier carrier, Series supply, Series feedIn) implements Role {}

    /** Stores energy. */
    record Storage(Store store) implements Role {
        @Override
        public Carrier carrier() {
            return store.carrier();
        }
    }

    /**
     * Makes the carrier when told to.
     *
     * @param band of the power that drives it
     * @param output the kW that it gives of the carrier, per kW of that power
     * @param electricity the kW of electricity that it gives per kW of that power; negative if it takes them
     * @param reports further data sets of power, per kW of that power
     */
    record Generator(
            Carrier carrier,
            Principle principle,
            Band band,
            Series output,
            double electricity,
            Map<String, Double> reports,
            Control control)
            implements Role {
        /** Copies the map. */
        public Generator {
            reports = Map.copyOf(reports);
        }
    }

    /** How a generator works, in the order in which conventional control calls on them. */
    enum Principle {
        /** Electricity moves several times as much heat. */
        COMPRESSION,
        /** Fuel becomes heat and electricity. */
        COGENERATION,
        /** Fuel becomes heat. */
        COMBUSTION,
        /** Electricity becomes heat. */
        RESISTANCE
    }

    /** When a generator may run. */
    sealed interface Control {}

    /**
     * It is what the component's data set {@link DataSets#on} and its run times refer to. All durations are in time units.
     * {@link Switching#control} makes one.
     *
     * @param on whether it was on just before the horizon
     * @param lasted for how long that has been so
     */
    record Switched(int minRun, int minOff, OptionalInt maxRun, OptionalInt maxStarts, boolean on, int lasted)
            implements Control {}

    /**
     * It has no run times of its own.
     *
     * @param tied whether it runs only while the component's switched generator does
     */
    record Auxiliary(boolean tied) implements Control {}
}
