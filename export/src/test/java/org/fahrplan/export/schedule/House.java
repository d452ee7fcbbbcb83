package org.fahrplan.export.schedule;

import java.lang.reflect.Proxy;
import java.util.Map;
import org.fahrplan.api.component.Horizon;
import org.fahrplan.api.plan.Building;
import org.fahrplan.api.plan.Units;

/** A building that answers only what a schedule's reader asks, so that the interface may grow without the tests. */
final class House {
    private House() {}

    static Building on(Horizon horizon) {
        Map<String, Object> answers = Map.of("horizon", horizon, "units", Units.STANDARD);
        return (Building) Proxy.newProxyInstance(
                Building.class.getClassLoader(),
                new Class<?>[] {Building.class},
                (self, method, arguments) -> answers.get(method.getName()));
    }
}
