package org.fahrplan.live;

import java.io.IOException;
import java.time.Clock;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.fahrplan.api.plan.InputException;
import org.fahrplan.building.BoundBuilding;
import org.fahrplan.building.Device;
import org.fahrplan.building.state.StateAttribute;
import org.fahrplan.live.service.LiveStatus;
import org.fahrplan.live.service.Measurement;
import org.jspecify.annotations.Nullable;

/** What holds now: the plan in force, the measurements, and what has gone wrong. It saves each change at once. */
final class StatusKeeper {
    private final Clock clock;
    private final OperationLog log;
    private final StateFile file;
    private final MeasurementInbox inbox;
    private final List<String> notices = new ArrayList<>();
    private @Nullable AdoptedPlan adopted;
    private @Nullable BoundBuilding building;
    private Map<String, LiveStatus.Device> components;
    private String failure = "";
    private String unsaved = "";

    StatusKeeper(LiveSettings settings, Clock clock, OperationLog log) {
        this.clock = clock;
        this.log = log;
        file = new StateFile(settings.folder());
        notices.addAll(settings.problems());
        SavedState saved = file.load(notices::add);
        notices.forEach(log::warn);
        adopted = saved.adopted();
        components = adopted == null ? Map.of() : adopted.components();
        inbox = new MeasurementInbox(settings.maxAge(), saved.measurements());
    }

    synchronized LiveStatus status() {
        Instant now = clock.instant();
        String id = building != null ? building.id() : adopted != null ? adopted.building() : "";
        LiveStatus.InForce plan = adopted == null ? null : adopted.plan();
        PlanValidity validity = PlanValidity.of(plan, (failure + "\n" + unsaved).strip(), now);
        // The clock alone can change the state, so a change is known only here.
        log.state(validity.state(), validity.reason(), isTroubled());
        return new LiveStatus(
                now, id, components, validity.state(), validity.reason(), plan, validity.unit(), inbox.latest());
    }

    synchronized Measurement offer(AcceptedMeasurement accepted) {
        Measurement measurement = inbox.offer(accepted, clock.instant());
        if (measurement.used()) {
            save();
        }
        return measurement;
    }

    /** The building that measurements are for. */
    synchronized BoundBuilding building() throws InputException {
        if (building == null) {
            throw new InputException(
                    ("No measurement can be taken before the documents have been read. " + failure).strip());
        }
        return building;
    }

    /** Takes note of the building that is planned for, and returns its components. */
    synchronized Map<String, LiveStatus.Device> introduce(BoundBuilding read) {
        Map<String, LiveStatus.Device> devices = new TreeMap<>();
        for (Device<?, ?> device : read.devices()) {
            List<StateAttribute> attributes = device.state(read.horizon()).attributes(read.units());
            devices.put(device.id(), new LiveStatus.Device(device.element(), attributes));
        }
        building = read;
        components = devices;
        inbox.retain(devices.keySet());
        return devices;
    }

    synchronized @Nullable AdoptedPlan adopted() {
        return adopted;
    }

    synchronized List<AcceptedMeasurement> pending() {
        return inbox.pending(clock.instant());
    }

    synchronized void drop(AcceptedMeasurement accepted, String why) {
        inbox.drop(accepted, why);
    }

    /** What was odd about the settings and the saved state. */
    List<String> notices() {
        return List.copyOf(notices);
    }

    /** Puts a plan in force, even if it cannot be saved: the building is better off with it. */
    synchronized void adopt(AdoptedPlan plan, List<AcceptedMeasurement> planned, String trouble) {
        adopted = plan;
        inbox.settle(planned);
        failure = trouble;
        save();
    }

    synchronized void fail(String reason) {
        failure = reason;
    }

    synchronized boolean isTroubled() {
        return !failure.isEmpty() || !unsaved.isEmpty();
    }

    synchronized void saveIfUnsaved() {
        if (!unsaved.isEmpty()) {
            save();
        }
    }

    private void save() {
        try {
            file.save(new SavedState(adopted, inbox.all()));
            unsaved = "";
        } catch (IOException e) {
            unsaved = String.valueOf(e.getMessage());
        }
    }
}
