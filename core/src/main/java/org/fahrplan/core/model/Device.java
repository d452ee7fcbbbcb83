package org.fahrplan.core.model;

import org.fahrplan.api.component.Course;
import org.fahrplan.api.component.Horizon;
import org.fahrplan.api.component.Replay;
import org.fahrplan.api.component.SubModel;
import org.fahrplan.api.component.Trace;

/** One component of a building, with its parameters in standard units. They are never changed. */
public record Device<C, S>(String id, Kind<C, S> kind, C config, S situation) {
    public String name() {
        return kind.name(id);
    }

    public void model(SubModel model) {
        run(() -> kind.type().model(config, situation, model));
    }

    public void replay(Replay replay) {
        run(() -> kind.type().replay(config, situation, replay));
    }

    /** Carries out a plan that was made for the same component in another situation. */
    public void follow(Device<?, ?> forecast, Course course) {
        run(() -> kind.type().follow(config, situationOf(forecast), situation, course));
    }

    /** The same component in the state that it has in another situation. */
    Device<C, S> inStateOf(Device<?, ?> measured) {
        S next = Copies.of(situation, kind.element().situation());
        Copies.measuredState(situationOf(measured), next);
        return new Device<>(id, kind, config, next);
    }

    private S situationOf(Device<?, ?> other) {
        return kind.element().situation().cast(other.situation);
    }

    /** The same component in the state that it has after this past. */
    Device<C, S> after(Trace past) {
        Device<C, S> then = slice(past.horizon(), 0, past.horizon().units());
        S next = Copies.of(situation, kind.element().situation());
        run(() -> {
            kind.type().carryOver(then.config, then.situation, past);
            Copies.state(then.situation, next);
        });
        return new Device<>(id, kind, config, next);
    }

    /** The same component on a part of the horizon. */
    Device<C, S> slice(Horizon horizon, int from, int units) {
        return new Device<>(
                id,
                kind,
                Copies.sliced(config, kind.element().configuration(), horizon, from, units),
                Copies.sliced(situation, kind.element().situation(), horizon, from, units));
    }

    private void run(Runnable call) {
        kind.call(id, () -> {
            call.run();
            return true;
        });
    }
}
