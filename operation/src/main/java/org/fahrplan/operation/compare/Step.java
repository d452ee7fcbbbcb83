package org.fahrplan.operation.compare;

import java.util.List;

/**
 * What happens in one time unit, and the state at its end.
 *
 * @param powers what drives each heater
 * @param spilled the share that the heat demands take of what they could take beyond their need
 */
record Step(List<Switch> switches, List<Double> powers, Flow tank, double spilled, Electricity.Balance electricity) {
    /** A store's power, positive when it charges, and its level after that. */
    record Flow(double power, double level) {}

    /** The state before the first unit. */
    static Step initial(Layout layout) {
        List<Flow> batteries = layout.batteries().stream()
                .map(battery -> new Flow(0, battery.initial()))
                .toList();
        return new Step(
                layout.heaters().stream()
                        .map(heater -> Switch.initial(heater.role()))
                        .toList(),
                List.of(),
                new Flow(0, layout.tank().map(Stock::initial).orElse(0.0)),
                0,
                new Electricity.Balance(batteries, 0, 0));
    }
}
