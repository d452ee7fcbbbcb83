package org.fahrplan.live;

import java.time.Clock;
import java.time.Instant;
import java.util.Objects;
import java.util.StringJoiner;
import org.fahrplan.api.plan.InputException;
import org.fahrplan.api.plan.Planner;
import org.fahrplan.api.plan.ScheduleFiles;
import org.fahrplan.building.BoundBuilding;
import org.fahrplan.building.ReportedState;
import org.fahrplan.building.state.StateAttribute;
import org.fahrplan.building.state.StateFields;
import org.fahrplan.live.service.Live;
import org.fahrplan.live.service.LiveStatus;
import org.fahrplan.live.service.Measurement;
import org.jspecify.annotations.Nullable;

/** Live operation of one building, in plain Java. It runs from its construction until it is closed. */
final class LiveOperation implements Live, AutoCloseable {
    private final Clock clock;
    private final StatusKeeper keeper;
    private final StatusAnnouncer announcer;
    private final ReplanLoop loop;

    LiveOperation(LiveSettings settings, Planner planner, ScheduleFiles files, Clock clock) {
        this.clock = clock;
        OperationLog log = new OperationLog();
        keeper = new StatusKeeper(settings, clock, log);
        announcer = new StatusAnnouncer(keeper, settings.poll(), log);
        Replanner replanner = new Replanner(settings, planner, files, keeper, clock, log);
        loop = new ReplanLoop(settings, planner, replanner, keeper, clock, announcer::check);
        loop.start();
    }

    @Override
    public LiveStatus status() {
        return keeper.status();
    }

    @Override
    public void addListener(Listener listener) {
        announcer.add(listener);
    }

    @Override
    public void removeListener(Listener listener) {
        announcer.remove(listener);
    }

    @Override
    public Measurement measure(String component, String attribute, String value, @Nullable Instant time)
            throws InputException {
        BoundBuilding building = keeper.building();
        String name = attributeName(building, component, attribute);
        if (value.isBlank()) {
            throw new InputException("The measurement of " + name + " for \"" + component + "\" has no value.");
        }
        Measurement sent = new Measurement(
                component, name, value.strip(), Objects.requireNonNullElseGet(time, clock::instant), "");
        AcceptedMeasurement accepted = new AcceptedMeasurement(sent, building.units(), true);
        // The sender should hear now if the component refuses it.
        accepted.state(building);
        Measurement measurement = keeper.offer(accepted);
        announcer.check();
        return measurement;
    }

    private static String attributeName(BoundBuilding building, String component, String attribute)
            throws InputException {
        StateFields fields = ReportedState.device(building, component).state(building.horizon());
        StringJoiner names = new StringJoiner(", ", "It takes: ", ".").setEmptyValue("It has no state.");
        for (StateAttribute candidate : fields.attributes(building.units())) {
            boolean aliased = !candidate.alias().isEmpty();
            if (candidate.name().equals(attribute)
                    || (aliased && candidate.alias().equals(attribute))) {
                return candidate.name();
            }
            names.add(candidate.name() + (aliased ? " (or " + candidate.alias() + ")" : ""));
        }
        throw new InputException("\"" + component + "\" takes no measurement \"" + attribute + "\". " + names);
    }

    @Override
    public void close() {
        loop.close();
        announcer.close();
    }
}
