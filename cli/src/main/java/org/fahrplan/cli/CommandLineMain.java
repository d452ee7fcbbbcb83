package org.fahrplan.cli;

import java.util.function.ToIntFunction;
import org.fahrplan.api.plan.Planner;
import org.fahrplan.api.plan.ScheduleFiles;
import org.fahrplan.cli.command.Commands;
import org.fahrplan.cli.framework.Services;
import org.fahrplan.cli.shell.OpenShell;
import org.fahrplan.cli.terminal.ProcessTerminal;
import org.fahrplan.cli.terminal.Terminal;
import org.fahrplan.core.settings.SettingsFiles;
import org.osgi.framework.BundleContext;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** What the launcher hands the process to: runs one command on the standard streams, and gives the exit status. */
@Component(property = "fahrplan.main=true")
public final class CommandLineMain implements ToIntFunction<String[]> {
    private final BundleContext context;
    private final Planner planner;

    private final ScheduleFiles schedules;

    /** Called by Declarative Services. */
    @Activate
    public CommandLineMain(BundleContext context, @Reference Planner planner, @Reference ScheduleFiles schedules) {

        this.context = context;
        this.planner = planner;

        this.schedules = schedules;
    }

    @Override
    public int applyAsInt(String[] arguments) {
        Terminal terminal = ProcessTerminal.open();
        String version = context.getBundle().getVersion().toString();

        try (SettingsFiles settings = new SettingsFiles(context.getBundle(), CommandLineMain::warn)) {
            settings.follow();
            Services services = new Services(planner, schedules, settings, version);
            return Commands.run(Commands.parser().addSubcommand(new OpenShell()), () -> services, terminal, arguments);
        }
    }

    /** Only the service has a log. */
    private static void warn(String warning) {
        Logger log = LoggerFactory.getLogger(CommandLineMain.class);
        if (log.isWarnEnabled()) {
            log.warn(warning);
        } else {
            System.err.println("Warning: " + warning);
        }
    }
}
