package org.fahrplan.core.model;

import org.fahrplan.api.component.Replay;
import org.fahrplan.api.component.SubModel;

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

    private void run(Runnable call) {
        kind.guard(id, () -> {
            call.run();
            return true;
        });
    }
}
