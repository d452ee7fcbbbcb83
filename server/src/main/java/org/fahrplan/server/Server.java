package org.fahrplan.server;

import jakarta.servlet.Servlet;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.function.Supplier;
import org.fahrplan.api.plan.InputException;
import org.fahrplan.api.plan.Planner;
import org.fahrplan.api.plan.ScheduleFiles;
import org.fahrplan.core.folder.PluginListing;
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

/** Puts the service together. Nothing listens until the command calls it, with all settings in place. */
@Component(configurationPid = Setup.PID, property = "fahrplan.server=true")
public final class Server implements Callable<Map<String, String>> {
    private final BundleContext context;
    private final ConfigurationAdmin admin;
    private volatile Map<String, Object> properties;
    private volatile @Nullable DataFolder folder;
    private volatile @Nullable Plans started;

    @Reference
    Planner planner;

    @Reference
    ScheduleFiles schedules;

    @Reference(target = PluginListing.LAUNCHER)
    Supplier<?> jars;

    /** Called by Declarative Services. */
    @Activate
    public Server(BundleContext context, @Reference ConfigurationAdmin admin, Map<String, Object> properties) {
        this.context = context;
        this.admin = admin;
        this.properties = properties;
    }

    /** Settings that change after the start wait for the next. */
    @Modified
    void configure(Map<String, Object> changed) {
        properties = changed;
    }

    /** Starts, and returns the {@code address} and the {@code data} folder. */
    @Override
    public Map<String, String> call() throws InputException, IOException, InterruptedException {
        Setup setup = Setup.of(properties);
        int port = Jetty.freePort(setup);
        Path path = setup.dataFolder(port);
        DataFolder data = DataFolder.open(path);
        folder = data;
        Metrics metrics = new Metrics();
        Plans plans = new Plans(setup, data, new Work(planner, schedules, data, setup.seconds()), metrics);
        started = plans;
        plans.recover(warning -> System.err.println("Warning: " + warning));
        List<Route> routes = new ArrayList<>();
        routes.addAll(new LiveRoutes(context).routes());
        routes.addAll(new PlanRoutes(new Intake(setup, planner, data, plans), plans, data, metrics).routes());
        routes.addAll(new StatusRoutes(planner, jars, plans, data, metrics).routes());
        routes.addAll(new StaticRoutes(Path.of(context.getProperty("fahrplan.home"), "examples")).routes());
        // The gate stays until the bundle has stopped, and so outlasts every servlet of its components.
        context.registerService(Preprocessor.class, new Gate(setup), null);
        context.registerService(
                Servlet.class,
                new Router(routes),
                FrameworkUtil.asDictionary(Map.of("osgi.http.whiteboard.servlet.pattern", "/*")));
        return Map.of("address", Jetty.listen(context, admin, setup, port), "data", path.toString());
    }

    @Deactivate
    void stop() throws IOException, InterruptedException {
        Plans plans = started;
        if (plans != null) {
            plans.close();
        }
        DataFolder data = folder;
        if (data != null) {
            data.close();
        }
    }
}
