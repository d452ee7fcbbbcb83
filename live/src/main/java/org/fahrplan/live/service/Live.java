package org.fahrplan.live.service;

import java.time.Instant;
import org.fahrplan.api.plan.InputException;
import org.fahrplan.building.state.StateAttribute;
import org.jspecify.annotations.Nullable;
import org.osgi.annotation.versioning.ConsumerType;
import org.osgi.annotation.versioning.ProviderType;

/** Keeps a schedule in force for one watched building. An OSGi service, while there is one; any thread may use it. */
@ProviderType
public interface Live {
    /** Is told of every change, and of every unit's boundary. */
    @ConsumerType
    interface Listener {
        /** Calls come one at a time and in order, on a thread that all listeners share: do not block it. */
        void changed(LiveStatus status);
    }

    /** How things stand at this moment. */
    LiveStatus status();

    /** Adds a listener, which soon gets a first call with the present status. */
    void addListener(Listener listener);

    /** Removes a listener, if it was added. */
    void removeListener(Listener listener);

    /**
     * Replaces a carried state by a measured one, and plans again soon. It does not wait for that plan.
     *
     * @param attribute the name or the alias of one of the component's {@link StateAttribute}s
     * @param value as in a document, in the units of the configuration's root; a flag may also be on, off, 1 or 0
     * @param time when it was measured; null for now
     * @return whether it is used: a stale one is no error, but is not
     * @throws InputException if there is no such component or attribute, or the value is not one that it allows
     */
    Measurement measure(String component, String attribute, String value, @Nullable Instant time) throws InputException;
}
