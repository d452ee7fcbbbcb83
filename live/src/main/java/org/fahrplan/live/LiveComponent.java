package org.fahrplan.live;

import java.time.Clock;
import java.time.Instant;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Map;
import java.util.Objects;
import org.fahrplan.api.plan.InputException;
import org.fahrplan.api.plan.Planner;
import org.fahrplan.api.plan.ScheduleFiles;
import org.fahrplan.live.service.Live;
import org.fahrplan.live.service.LiveStatus;
import org.fahrplan.live.service.Measurement;
import org.jspecify.annotations.Nullable;
import org.osgi.framework.BundleContext;
import org.osgi.framework.ServiceRegistration;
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
            States states = new States();
            Clock time = Objects.requireNonNullElse(clock, Clock.systemUTC());
            Desk desk = new Desk(settings, states, time);
            Announcer announcer = new Announcer(desk, settings.poll());
            undo.push(announcer::close);
            Replanner replanner = new Replanner(settings, planner, states, files, desk, time);
            Dispatcher dispatcher = new Dispatcher(settings, planner, replanner, desk, time, announcer::check);
            undo.push(dispatcher::close);
            dispatcher.start();
            ServiceRegistration<Live> registration =
                    context.registerService(Live.class, new Service(desk, announcer), null);
            undo.push(registration::unregister);
        });
    }

    @Deactivate
    void stop() {
        undo.forEach(Runnable::run);
    }

    private record Service(Desk desk, Announcer announcer) implements Live {
        @Override
        public LiveStatus status() {
            return desk.status();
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
            Measurement measurement = desk.measure(component, attribute, value, time);
            announcer.check();
            return measurement;
        }
    }
}
