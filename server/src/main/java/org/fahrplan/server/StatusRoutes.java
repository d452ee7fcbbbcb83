package org.fahrplan.server;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.fahrplan.api.plan.Inventory;
import org.fahrplan.api.plan.Planner;
import org.fahrplan.core.folder.PluginListing;

/**
 * How the service is.
 *
 * @param jars the launcher's list of the plug-in folder
 */
record StatusRoutes(Planner planner, Supplier<?> jars, JobQueue plans, DataFolder data, Metrics metrics) {
    List<Route> routes() {
        return List.of(
                new Route("GET", "/health", this::health),
                new Route("GET", "/plugins", this::plugins),
                new Route("GET", "/metrics", this::figures));
    }

    private void health(Route.Call call) throws Refusal, IOException {
        Inventory inventory = planner.inventory();
        if (inventory.solvers().isEmpty() || inventory.components().isEmpty()) {
            throw new Refusal(
                    503,
                    "No " + (inventory.solvers().isEmpty() ? "solver" : "component") + " is installed. See /plugins.");
        }
        try {
            data.checkRoom();
        } catch (Refusal noRoom) {
            throw new Refusal(503, noRoom.messages());
        }
        Answers.json(call.response(), 200, Map.of("status", "ok"));
    }

    private void plugins(Route.Call call) throws IOException {
        Answers.json(call.response(), 200, PluginListing.of(jars, planner.inventory()));
    }

    private void figures(Route.Call call) throws IOException {
        String text = metrics.text(plans.all(), data.freeBytes());
        Answers.text(call.response(), 200, "text/plain; version=0.0.4; charset=utf-8", text);
    }
}
