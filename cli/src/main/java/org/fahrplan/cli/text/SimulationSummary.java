package org.fahrplan.cli.text;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.fahrplan.api.plan.Building;
import org.fahrplan.api.plan.Schedule;
import org.fahrplan.api.plan.Units;
import org.fahrplan.io.Json;
import org.fahrplan.operation.rolling.Simulation;
import org.jspecify.annotations.Nullable;

/**
 * A simulation's figures, for scripts and for people.
 *
 * @param foresight the same run with perfect forecasts, if this one had others
 */
public record SimulationSummary(Simulation run, @Nullable Simulation foresight) {
    public List<String> warnings() {
        List<String> warnings = new ArrayList<>(run.plan().warnings());
        if (foresight != null && foresight.plan().schedule() == null) {
            warnings.add(
                    "Perfect foresight has no schedule. " + foresight.plan().explanation());
        }
        return warnings;
    }

    public Map<String, @Nullable Object> fields(Building building, Path file) {
        return Json.join(
                Summary.fields(run.plan(), building, file),
                Totals.of(run),
                new Extras(building.units().energy(), foresight == null ? null : Totals.of(foresight)));
    }

    private record Extras(String energyUnit, @Nullable Totals perfectForesight) {}

    private record Totals(
            String status,
            @Nullable Double objective,
            int plans,
            @Nullable Double unserved,
            @Nullable Double dumped,
            Map<String, Double> unservedByCarrier,
            Map<String, Double> dumpedByCarrier) {
        static Totals of(Simulation run) {
            Schedule schedule = run.plan().schedule();
            return new Totals(
                    run.plan().status().word(),
                    schedule == null ? null : schedule.objective(),
                    run.plans(),
                    schedule == null ? null : sum(run.unserved()),
                    schedule == null ? null : sum(run.dumped()),
                    run.unserved(),
                    run.dumped());
        }
    }

    public List<String> lines(Units units) {
        if (foresight == null) {
            return List.of("", "Joined from " + run.plans() + (run.plans() == 1 ? " plan." : " plans."));
        }
        TextTable table = new TextTable(1, 2, 3, 4);
        table.add("", "Cost " + units.price(), "Unserved " + units.energy(), "Dumped " + units.energy(), "Plans");
        add(table, "On the forecast", run);
        add(table, "Perfect foresight", foresight);
        return Stream.concat(Stream.of(""), table.lines().stream()).toList();
    }

    private static void add(TextTable table, String name, Simulation simulation) {
        Schedule schedule = simulation.plan().schedule();
        if (schedule != null) {
            table.add(
                    name,
                    Figures.amount(schedule.objective()),
                    Figures.amount(sum(simulation.unserved())),
                    Figures.amount(sum(simulation.dumped())),
                    Integer.toString(simulation.plans()));
        }
    }

    private static double sum(Map<String, Double> energies) {
        return energies.values().stream().mapToDouble(Double::doubleValue).sum();
    }
}
