package org.fahrplan.live;

import java.time.Clock;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Map;
import java.util.Objects;
import org.fahrplan.api.plan.Planner;
import org.fahrplan.api.plan.ScheduleFiles;
import org.fahrplan.live.service.Live;
import org.jspecify.annotations.Nullable;
import org.osgi.framework.BundleContext;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Deactivate;
import org.osgi.service.component.annotations.Reference;
import org.osgi.service.component.annotations.ReferenceCardinality;
import org.osgi.service.component.annotations.ReferencePolicyOption;

/** Offers {@link Live} while the settings name a building to watch. A {@link Clock} service replaces the system's. */
@Component(configurationPid = LiveSettings.PID)
public final class LiveComponent {
    private final Deque<Runnable> undo = new ArrayDeque<>();

    @Activate
    public LiveComponent(
            @Reference Planner planner,
            @Reference ScheduleFiles files,
            @Reference(cardinality = ReferenceCardinality.OPTIONAL, policyOption = ReferencePolicyOption.GREEDY)
                    @Nullable
                    Clock clock,
            BundleContext context,
            Map<String, Object> properties) {
        LiveSettings.of(properties).ifPresent(settings -> {
            Clock time = Objects.requireNonNullElse(clock, Clock.systemUTC());
            LiveOperation live = new LiveOperation(settings, planner, files, time);
            undo.push(live::close);
            undo.push(context.registerService(Live.class, live, null)::unregister);
        });
    }

    @Deactivate
    void stop() {
        undo.forEach(Runnable::run);
    }
}
