package org.fahrplan.mqtt;

import java.time.Instant;
import java.time.ZoneOffset;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.fahrplan.api.component.Horizon;
import org.fahrplan.api.component.Series;
import org.fahrplan.api.plan.Conflict;
import org.fahrplan.api.plan.InputException;
import org.fahrplan.api.plan.Schedule;
import org.fahrplan.building.form.LegacyGuesses;
import org.fahrplan.live.service.Live;
import org.fahrplan.live.service.LiveStatus;
import org.fahrplan.live.service.Measurement;

/** Live operation whose status the test sets. */
final class StagedLive implements Live {
    static final Instant START = Instant.parse("2025-01-15T00:00:00Z");

    final List<Measurement> measured = new CopyOnWriteArrayList<>();

    private final List<Listener> listeners = new CopyOnWriteArrayList<>();
    private volatile LiveStatus status =
            new LiveStatus(START, "", Map.of(), LiveStatus.State.STARTING, "No plan yet.", null, null, List.of());

    /** A schedule of two hours, in which each component is on and then off, seen so many hours after its start. */
    void at(int hour, String... ids) {
        Map<String, Schedule.DataSet> sets = Map.of(
                "on", new Schedule.DataSet("1", Series.of(1, 0)),
                "electricInputPower", new Schedule.DataSet("kW", Series.of(2.2, 0)),
                "thermalEnergyLevel", new Schedule.DataSet("kWh", Series.of(8, 6)),
                "financialInput", new Schedule.DataSet("ct", Series.of(5, 0)));
        Map<String, LiveStatus.SetPoint> points = new TreeMap<>();
        sets.forEach((name, set) -> points.put(
                name, new LiveStatus.SetPoint(set.values().at(hour % 2), set.unit(), LegacyGuesses.kind(name))));
        Horizon horizon = new Horizon(2, 1, START.atZone(ZoneOffset.UTC), true);
        Schedule schedule = new Schedule(horizon, "relaxed", 5, 5, "scip", "ct", each(ids, sets));
        Conflict cold = new Conflict("heat shortage", "", "2025-01-15T01:00:00Z", 2, "kW");
        Instant now = START.plusSeconds(3600L * hour);
        boolean over = hour >= 2;
        status = new LiveStatus(
                now,
                "house",
                each(ids, new LiveStatus.Device("HeatPump", List.of())),
                over ? LiveStatus.State.EXPIRED : LiveStatus.State.RELAXED,
                over ? "The schedule has run out." : "",
                new LiveStatus.InForce(
                        schedule,
                        LiveStatus.InForce.kindsOf(schedule, (id, name) -> LegacyGuesses.kind(name)),
                        START,
                        "Heat is short.",
                        List.of(cold),
                        List.of()),
                over ? null : new LiveStatus.Unit(hour, now, now.plusSeconds(3600), each(ids, points)),
                List.of());
        listeners.forEach(listener -> listener.changed(status));
    }

    private static <T> Map<String, T> each(String[] ids, T value) {
        return Stream.of(ids).collect(Collectors.toMap(id -> id, id -> value));
    }

    @Override
    public LiveStatus status() {
        return status;
    }

    @Override
    public void addListener(Listener listener) {
        listeners.add(listener);
    }

    @Override
    public void removeListener(Listener listener) {
        listeners.remove(listener);
    }

    @Override
    public Measurement measure(String component, String attribute, String value, Instant time) throws InputException {
        if (!status.components().containsKey(component)) {
            throw new InputException("There is no component " + component + ".");
        }
        Measurement measurement = new Measurement(component, attribute, value, time, "");
        measured.add(measurement);
        return measurement;
    }
}
