package org.fahrplan.building;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.fahrplan.api.component.Course;
import org.fahrplan.api.component.Horizon;
import org.fahrplan.api.component.Replay;
import org.fahrplan.api.component.Review;
import org.fahrplan.api.component.Role;
import org.fahrplan.api.component.SubModel;
import org.fahrplan.api.component.Trace;
import org.fahrplan.building.form.DataSetKind;
import org.fahrplan.building.form.DataSetNames;
import org.fahrplan.building.form.Form;
import org.fahrplan.building.form.Value;
import org.fahrplan.building.state.StateFields;

/** One component of a building, with its parameters in standard units. They are never changed. */
public record Device<C, S>(String id, ComponentKind<C, S> kind, C config, S situation) {
    public String name() {
        return kind.name(id);
    }

    /** The name of its XML element, such as {@code HeatPump}. */
    public String element() {
        return kind.element().name().getLocalPart();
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
        run(() -> kind.type().follow(config, kind.element().situation().cast(forecast.situation), situation, course));
    }

    public List<Role> roles(Horizon horizon) {
        return kind.call(id, () -> List.copyOf(kind.type().roles(config, situation, horizon)));
    }

    public DataSetKind kindOf(String dataSet) {
        return DataSetNames.kind(kind.element().situation(), dataSet);
    }

    /** The data set that says whether it runs. It need not have one. */
    public String switchDataSet() {
        return DataSetNames.on(kind.element().situation());
    }

    /** Its state, to be read. */
    public StateFields state(Horizon horizon) {
        return new StateFields(situation, horizon);
    }

    /** The same component with these values of its state. */
    Device<C, S> with(Map<String, Value> values, Horizon horizon) {
        if (values.isEmpty()) {
            return this;
        }
        S changed = ParameterCopies.of(situation, kind.element().situation());
        values.forEach(new StateFields(changed, horizon)::set);
        return new Device<>(id, kind, config, changed);
    }

    /** The same component with another target, in standard units; empty if its situation has no such attribute. */
    Optional<Device<?, ?>> aimingAt(String attribute, double target) {
        S changed = ParameterCopies.of(situation, kind.element().situation());
        return Form.of(changed.getClass()).attributes().stream()
                .filter(parameter -> parameter.name().equals(attribute) && !parameter.list())
                .findFirst()
                .map(parameter -> {
                    parameter.set(changed, target);
                    return new Device<>(id, kind, config, changed);
                });
    }

    /** The state that it has after a past which begins with its own horizon. The caller guards this call. */
    Map<String, Value> stateAfter(Trace past) {
        Device<C, S> then = slice(past.horizon(), 0, past.horizon().units());
        kind.type().carryOver(then.config, then.situation, past);
        StateFields after = then.state(past.horizon());
        state(past.horizon()).otherRows(after).ifPresent(row -> {
            throw new IllegalStateException("carryOver must not add or remove a " + row);
        });
        return after.values();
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
