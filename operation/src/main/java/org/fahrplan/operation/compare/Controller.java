package org.fahrplan.operation.compare;

import java.time.LocalTime;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;
import org.fahrplan.api.component.Horizon;
import org.fahrplan.api.component.Role;

/**
 * A baseline's rule: what it could do in one time unit, with its first choice first.
 *
 * <p>The heaters of the first principle lead: they fill the tank when the rule calls for heat. Otherwise a heater gives
 * as little as it can, and one further back starts only if those before it are not enough.
 */
final class Controller {
    /** In kW; well within what the replay allows for rounding. */
    static final double TOLERANCE = 1e-7;

    private static final LocalTime NIGHT_BEGINS = LocalTime.of(22, 0);
    private static final LocalTime NIGHT_ENDS = LocalTime.of(6, 0);
    private static final double LOWER_POINT = 0.3;
    private static final double UPPER_POINT = 0.9;

    private final Layout layout;
    private final Baseline baseline;
    private final Heating heating;
    private final Electricity electricity;
    private final boolean spill;

    private enum Setting {
        OFF,
        /** As little as the demand needs. */
        LOW,
        /** As much as the tank takes. */
        HIGH
    }

    /** With {@code spill}, heat that the tank cannot take may go to demands that can take more than they need. */
    Controller(Layout layout, Baseline baseline, Heating heating, boolean spill) {
        this.layout = layout;
        this.baseline = baseline;
        this.heating = heating;
        this.electricity = new Electricity(layout);
        this.spill = spill;
    }

    /** Every step that keeps the limits in this unit. Those that spill come last. */
    List<Step> choices(int t, Step before) {
        Set<Step> steps = new LinkedHashSet<>();
        Setting[] settings = new Setting[layout.heaters().size()];
        choose(t, before, settings, settings.length - 1, false, steps);
        return steps.stream()
                .sorted(Comparator.comparing(step -> step.spilled() > TOLERANCE))
                .toList();
    }

    /** Sets the heaters from the last to the first, so that those at the back are the last to change. */
    private void choose(int t, Step before, Setting[] settings, int index, boolean backedUp, Set<Step> steps) {
        if (index < 0) {
            carryOut(t, before, settings).ifPresent(steps::add);
            return;
        }
        Role.Generator heater = heater(index);
        Switch state = before.switches().get(index);
        List<Setting> order;
        if (heater.principle() == heater(0).principle() && heater.output().at(t) > 0 && calls(t, before, state)) {
            order = List.of(Setting.HIGH, Setting.LOW, Setting.OFF);
        } else if (backedUp) {
            order = List.of(Setting.LOW, Setting.HIGH, Setting.OFF);
        } else {
            order = List.of(Setting.OFF, Setting.LOW, Setting.HIGH);
        }
        for (Setting setting : order) {
            if (state.allows(heater, setting != Setting.OFF)) {
                settings[index] = setting;
                boolean chosen = setting != Setting.OFF && state.allows(heater, false);
                choose(t, before, settings, index - 1, backedUp || chosen, steps);
            }
        }
    }

    private boolean calls(int t, Step before, Switch state) {
        return switch (baseline) {
            case NIGHT -> {
                Horizon horizon = layout.horizon();
                LocalTime clock = horizon.time(t * horizon.hoursPerUnit()).toLocalTime();
                yield !clock.isBefore(NIGHT_BEGINS) || clock.isBefore(NIGHT_ENDS);
            }
            case THERMOSTAT -> {
                double share = heating.share(before.tank().level());
                yield share <= LOWER_POINT + TOLERANCE || (state.on() && share < UPPER_POINT - TOLERANCE);
            }
        };
    }

    private Optional<Step> carryOut(int t, Step before, Setting[] settings) {
        double level = before.tank().level();
        double least = heating.least(t, level);
        double most = heating.most(t, level);
        Dispatch dispatch = new Dispatch(
                layout.heaters(),
                t,
                electricity.leastDraw(t, before.electricity()),
                electricity.mostDraw(t, before.electricity()));
        each(settings, Setting.LOW, dispatch::start);
        each(settings, Setting.HIGH, dispatch::start);
        each(settings, Setting.HIGH, i -> dispatch.raise(i, most));
        each(settings, Setting.LOW, i -> dispatch.raise(i, least));
        double excess = Math.max(0, dispatch.heat() - most);
        double slack = spill ? heating.slack(t) : 0;
        if (dispatch.heat() < least - TOLERANCE || excess > slack + TOLERANCE || !dispatch.withinDraw()) {
            return Optional.empty();
        }
        List<Switch> switches = new ArrayList<>();
        for (int i = 0; i < settings.length; i++) {
            boolean on = settings[i] != Setting.OFF;
            Switch state = before.switches().get(i);
            boolean idle = dispatch.power(i) <= TOLERANCE && state.allows(heater(i), false);
            if (on && (idle || stranded(i, settings))) {
                return Optional.empty();
            }
            switches.add(state.then(heater(i), on));
        }
        return Optional.of(new Step(
                List.copyOf(switches),
                dispatch.powers(),
                heating.settle(t, level, dispatch.heat()),
                slack > 0 ? excess / slack : 0,
                electricity.settle(t, before.electricity(), dispatch.draw())));
    }

    /** Whether a heater is tied to one that is off. */
    private boolean stranded(int index, Setting[] settings) {
        String id = layout.heaters().get(index).id();
        return heater(index).control() instanceof Role.Auxiliary auxiliary
                && auxiliary.tied()
                && IntStream.range(0, settings.length)
                        .anyMatch(i -> settings[i] == Setting.OFF
                                && layout.heaters().get(i).id().equals(id)
                                && heater(i).control() instanceof Role.Switched);
    }

    private static void each(Setting[] settings, Setting setting, IntConsumer action) {
        IntStream.range(0, settings.length).filter(i -> settings[i] == setting).forEach(action);
    }

    private Role.Generator heater(int index) {
        return layout.heaters().get(index).role();
    }
}
