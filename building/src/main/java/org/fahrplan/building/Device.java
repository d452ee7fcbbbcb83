package org.fahrplan.building;

import java.util.List;
import org.fahrplan.api.component.Course;
import org.fahrplan.api.component.Horizon;
import org.fahrplan.api.component.Replay;
import org.fahrplan.api.component.Review;
import org.fahrplan.api.component.Role;
import org.fahrplan.api.component.SubModel;
import org.fahrplan.api.component.Trace;
import org.fahrplan.building.form.Form;

/** One component of a building, with its parameters in standard units. They are never changed. */
public record Device<C, S>(String id, ComponentKind<C, S> kind, C config, S situation) {
    public String name() {
        return kind.name(id);
    }

    public void review(Review review) {
        run(() -> kind.type().review(config, situation, review));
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
    public Device<C, S> inStateOf(Device<?, ?> measured) {
        S next = ParameterCopies.of(situation, kind.element().situation());
        ParameterCopies.measuredState(situationOf(measured), next);
        return new Device<>(id, kind, config, next);
    }

    private S situationOf(Device<?, ?> other) {
        return kind.element().situation().cast(other.situation);
    }

    public List<Role> roles(Horizon horizon) {
        return kind.call(id, () -> List.copyOf(kind.type().roles(config, situation, horizon)));
    }

    /** The same component with another number in an attribute of its situation. */
    public Device<C, S> with(String attribute, double value) {
        S changed = ParameterCopies.of(situation, kind.element().situation());
        Form.of(changed.getClass()).attributes().stream()
                .filter(parameter -> parameter.name().equals(attribute) && !parameter.list())
                .findFirst()
                .orElseThrow(() -> new IllegalArgumentException(name() + " has no attribute " + attribute))
                .set(changed, value);
        return new Device<>(id, kind, config, changed);
    }

    /** The same component in the state that it has after this past. */
    Device<C, S> after(Trace past) {
        Device<C, S> then = slice(past.horizon(), 0, past.horizon().units());
        S next = ParameterCopies.of(situation, kind.element().situation());
        run(() -> {
            kind.type().carryOver(then.config, then.situation, past);
            ParameterCopies.state(then.situation, next);
        });
        return new Device<>(id, kind, config, next);
    }

    /** The same component on a part of the horizon. */
    public Device<C, S> slice(Horizon horizon, int from, int units) {
        return new Device<>(
                id,
                kind,
                ParameterCopies.sliced(config, kind.element().configuration(), horizon, from, units),
                ParameterCopies.sliced(situation, kind.element().situation(), horizon, from, units));
    }

    private void run(Runnable call) {
        kind.call(id, () -> {
            call.run();
            return true;
        });
    }
}
