package org.fahrplan.live;

import java.io.IOException;
import java.time.Clock;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.StringJoiner;
import java.util.TreeMap;
import org.fahrplan.api.plan.Building;
import org.fahrplan.api.plan.InputException;
import org.fahrplan.building.state.StateAttribute;
import org.fahrplan.live.service.LiveStatus;
import org.fahrplan.live.service.Measurement;
import org.jspecify.annotations.Nullable;

/** What holds now: the plan in force, the measurements, and what has gone wrong. It saves each change at once. */
final class Desk {
    private final States states;
    private final Clock clock;
    private final StateFile file;
    private final Readings readings;
    private final List<String> notices = new ArrayList<>();
    private @Nullable Adopted adopted;
    private @Nullable Building building;
    private Map<String, LiveStatus.Device> components;
    private String failure = "";
    private String unsaved = "";

    Desk(LiveSettings settings, States states, Clock clock) {
        this.states = states;
        this.clock = clock;
        file = new StateFile(settings.folder());
        Memory memory = file.load(notices::add);
        adopted = memory.adopted();
        components = adopted == null ? Map.of() : adopted.components();
        readings = new Readings(settings.maxAge(), memory.readings());
    }

    synchronized LiveStatus status() {
        Instant now = clock.instant();
        String id = building != null ? building.id() : adopted != null ? adopted.building() : "";
        LiveStatus.InForce plan = adopted == null ? null : adopted.plan();
        Standing standing = Standing.of(plan, (failure + "\n" + unsaved).strip(), now);
        return new LiveStatus(
                now, id, components, standing.state(), standing.reason(), plan, standing.unit(), readings.latest());
    }

    Measurement measure(String component, String attribute, String value, @Nullable Instant time)
            throws InputException {
        Building known = known();
        // With no values, this only refuses an unknown component.
        states.with(known, component, Map.of(), known.units());
        String name = resolve(component, attribute, states.attributes(known, component));
        String text = value.strip();
        if (text.isEmpty()) {
            throw new InputException("The measurement of " + name + " for \"" + component + "\" has no value.");
        }
        states.with(known, component, Map.of(name, text), known.units());
        synchronized (this) {
            Instant now = clock.instant();
            Measurement measurement = readings.offer(
                    new Measurement(component, name, text, Objects.requireNonNullElse(time, now), ""),
                    known.units(),
                    now);
            if (measurement.used()) {
                save();
            }
            return measurement;
        }
    }

    private synchronized Building known() throws InputException {
        if (building == null) {
            throw new InputException(
                    ("No measurement can be taken before the documents have been read. " + failure).strip());
        }
        return building;
    }

    private static String resolve(String component, String attribute, List<StateAttribute> known)
            throws InputException {
        StringJoiner names = new StringJoiner(", ", "It takes: ", ".").setEmptyValue("It has no state.");
        for (StateAttribute candidate : known) {
            boolean aliased = !candidate.alias().isEmpty();
            if (candidate.name().equals(attribute)
                    || (aliased && candidate.alias().equals(attribute))) {
                return candidate.name();
            }
            names.add(candidate.name() + (aliased ? " (or " + candidate.alias() + ")" : ""));
        }
        throw new InputException("\"" + component + "\" takes no measurement \"" + attribute + "\". " + names);
    }

    /** Takes note of the building that is planned for, and returns its components. */
    synchronized Map<String, LiveStatus.Device> introduce(Building read) {
        Map<String, LiveStatus.Device> devices = new TreeMap<>();
        read.components()
                .forEach((id, element) -> devices.put(id, new LiveStatus.Device(element, states.attributes(read, id))));
        building = read;
        components = devices;
        readings.retain(devices.keySet());
        return devices;
    }

    synchronized @Nullable Adopted adopted() {
        return adopted;
    }

    synchronized List<Reading> pending() {
        return readings.pending(clock.instant());
    }

    synchronized void drop(Reading reading, String why) {
        readings.drop(reading, why);
    }

    /** What was odd about the saved state. */
    List<String> notices() {
        return List.copyOf(notices);
    }

    /** Puts a plan in force, even if it cannot be saved: the building is better off with it. */
    synchronized void adopt(Adopted plan, List<Reading> planned, String trouble) {
        adopted = plan;
        readings.settle(planned);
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
            file.save(new Memory(adopted, readings.all()));
            unsaved = "";
        } catch (IOException e) {
            unsaved = String.valueOf(e.getMessage());
        }
    }
}
