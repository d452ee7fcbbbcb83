package org.fahrplan.cli.framework;

import java.io.IOException;
import org.fahrplan.api.plan.Planner;
import org.fahrplan.api.plan.ScheduleFiles;
import org.fahrplan.core.settings.OperatorSettings;
import org.osgi.framework.BundleContext;

/** What the commands work with. */
public record Services(Planner planner, ScheduleFiles schedules, OperatorSettings settings, String version) {

    /** Those of this moment, since in a shell bundles come and go between commands. */
    public Services renewed(BundleContext context) throws IOException {
        settings.refresh();
        return new Services(
                Registry.find(context, Planner.class), Registry.find(context, ScheduleFiles.class), settings, version);
    }
}
