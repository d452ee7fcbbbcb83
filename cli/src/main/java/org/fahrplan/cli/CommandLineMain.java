package org.fahrplan.cli;

import java.util.function.ToIntFunction;
import org.fahrplan.api.plan.ModelFiles;
import org.fahrplan.api.plan.Planner;
import org.fahrplan.api.plan.ScheduleFiles;
import org.osgi.framework.BundleContext;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;

/** What the launcher hands the process to: runs one command on the standard streams, and gives the exit status. */
@Component(property = "fahrplan.main=true")
public final class CommandLineMain implements ToIntFunction<String[]> {
    private final Services services;

    /** Called by Declarative Services. */
    @Activate
    public CommandLineMain(
            BundleContext context,
            @Reference Planner planner,
            @Reference ScheduleFiles schedules,
            @Reference ModelFiles models) {
        services = new Services(
                planner, schedules, models, context.getBundle().getVersion().toString());
    }

    @Override
    public int applyAsInt(String[] arguments) {
        return Commands.run(services, ProcessTerminal.open(), arguments);
    }
}
