package org.fahrplan.server;

import jakarta.servlet.Servlet;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.fahrplan.api.plan.InputException;
import org.fahrplan.api.plan.Planner;
import org.fahrplan.api.plan.ScheduleFiles;
import org.fahrplan.core.folder.PluginListing;
import org.fahrplan.server.service.PlanningServer;
import org.jspecify.annotations.Nullable;
import org.osgi.framework.BundleContext;
import org.osgi.framework.FrameworkUtil;
import org.osgi.service.cm.ConfigurationAdmin;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Deactivate;
import org.osgi.service.component.annotations.Modified;
import org.osgi.service.component.annotations.Reference;
import org.osgi.service.servlet.whiteboard.Preprocessor;

/** Puts the service together. */
@Component(configurationPid = PlanningServer.PID)
public final class DefaultPlanningServer implements PlanningServer {
    private final BundleContext context;
    private final ConfigurationAdmin admin;
    private volatile Map<String, Object> properties;
    private volatile @Nullable DataFolder folder;
    private volatile @Nullable JobQueue started;

    @Reference
    Planner planner;

    @Reference
    ScheduleFiles schedules;

    @Reference(target = PluginListing.LAUNCHER)
    Supplier<?> jars;

    /** Called by Declarative Services. */
    @Activate
    public DefaultPlanningServer(
            BundleContext context, @Reference ConfigurationAdmin admin, Map<String, Object> properties) {
        this.context = context;
        this.admin = admin;
        this.properties = properties;
    }

    /** Settings that change after the start wait for the next. */
    @Modified
    void configure(Map<String, Object> changed) {
        properties = changed;
    }

    @Override
    public Started start() throws InputException, IOException, InterruptedException {
        ServerSettings settings = ServerSettings.of(properties);
        int port = JettyStarter.freePort(settings);
        Path path = settings.dataFolder(port);
        DataFolder data = DataFolder.open(path);
        folder = data;
        Metrics metrics = new Metrics();
        JobQueue plans =
                new JobQueue(settings, data, new JobRunner(planner, schedules, data, settings.seconds()), metrics);
        started = plans;
        plans.recover();
        List<Route> routes = new ArrayList<>();
        routes.addAll(new LiveRoutes(context).routes());
        routes.addAll(new PlanRoutes(new JobSubmitter(settings, planner, data, plans), plans, data, metrics).routes());
        routes.addAll(new StatusRoutes(planner, jars, plans, data, metrics).routes());
        routes.addAll(new StaticRoutes(Path.of(context.getProperty("fahrplan.home"), "examples")).routes());
        // The filter stays until the bundle has stopped, and so outlasts every servlet of its components.
        context.registerService(Preprocessor.class, new AccessFilter(settings), null);
        context.registerService(
                Servlet.class,
                new Router(routes),
                FrameworkUtil.asDictionary(Map.of("osgi.http.whiteboard.servlet.pattern", "/*")));
        return new Started(JettyStarter.listen(context, admin, settings, port), path);
    }

    @Deactivate
    void stop() throws IOException, InterruptedException {
        JobQueue plans = started;
        if (plans != null) {
            plans.close();
        }
        DataFolder data = folder;
        if (data != null) {
            data.close();
        }
    }
}
