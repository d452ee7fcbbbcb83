package org.fahrplan.core;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import org.fahrplan.api.component.Quantity;
import org.fahrplan.api.plan.Building;
import org.fahrplan.api.plan.Documents;
import org.fahrplan.api.plan.InputException;
import org.fahrplan.api.plan.Options;
import org.fahrplan.api.plan.Plan;
import org.fahrplan.api.plan.Planner;
import org.fahrplan.api.plan.Schedule;
import org.fahrplan.api.plan.SeriesReader;
import org.fahrplan.api.plan.Status;
import org.fahrplan.api.plan.Verdict;
import org.fahrplan.api.solver.Monitor;
import org.fahrplan.api.solver.Problem;
import org.fahrplan.api.solver.Settings;
import org.fahrplan.core.check.Checker;
import org.fahrplan.core.form.ReferenceWriter;
import org.fahrplan.core.form.SchemaWriter;
import org.fahrplan.core.model.Kind;
import org.fahrplan.core.model.Site;
import org.fahrplan.core.read.BuildingReader;
import org.fahrplan.core.solve.Engine;
import org.fahrplan.core.solve.Planning;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;

/** The planner service. Each call works with the plug-ins that are installed at that moment. */
@Component
public final class DefaultPlanner implements Planner {
    private static final double SECONDS = 60;
    private static final double GAP = 1e-4;

    private final Plugins plugins;
    private final SeriesReader seriesReader;

    @Activate
    public DefaultPlanner(@Reference Plugins plugins, @Reference SeriesReader seriesReader) {
        this.plugins = plugins;
        this.seriesReader = seriesReader;
    }

    @Override
    public Building read(Documents documents) throws InputException {
        return new BuildingReader(plugins.kinds(), seriesReader).read(documents);
    }

    @Override
    public Plan plan(Building building, Options options, Monitor monitor) {
        Settings settings = Settings.of(
                Objects.requireNonNullElse(options.seconds(), SECONDS), Objects.requireNonNullElse(options.gap(), GAP));
        Planning planning = new Planning((Site) building, settings, monitor);
        List<Engine> installed = plugins.engines();
        List<Engine> engines = installed.stream()
                .filter(engine -> options.solver() == null || engine.name().equals(options.solver()))
                .toList();
        if (installed.isEmpty()) {
            return planning.without(Status.UNSOLVED, null, "No solver is installed.");
        }
        if (engines.isEmpty()) {
            String names = installed.stream().map(Engine::name).collect(Collectors.joining(", "));
            return planning.without(
                    Status.UNSOLVED,
                    null,
                    "There is no solver \"" + options.solver() + "\". Installed are: " + names + ".");
        }
        return planning.run(engines);
    }

    @Override
    public Verdict check(Building building, Schedule schedule) throws InputException {
        return Checker.check((Site) building, schedule);
    }

    @Override
    public Problem model(Building building) {
        Problem inCents = ((Site) building).assemble().finish();
        double factor = building.units().factor(Quantity.PRICE);
        List<Problem.Column> columns = inCents.columns().stream()
                .map(column -> new Problem.Column(
                        column.name(), column.lower(), column.upper(), column.cost() / factor, column.integer()))
                .toList();
        return new Problem(columns, inCents.rows(), inCents.constant() / factor);
    }

    @Override
    public Map<String, String> schema() {
        return SchemaWriter.write(
                plugins.kinds().values().stream().map(Kind::element).toList());
    }

    @Override
    public String reference() {
        return ReferenceWriter.write(
                plugins.kinds().values().stream().map(Kind::element).toList());
    }
}
