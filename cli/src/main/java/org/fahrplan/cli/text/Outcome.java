package org.fahrplan.cli.text;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.fahrplan.api.plan.Building;
import org.fahrplan.api.plan.Schedule;
import org.fahrplan.api.plan.Units;
import org.fahrplan.operation.rolling.Simulation;
import org.jspecify.annotations.Nullable;

/**
 * A simulation's figures, for scripts and for people.
 *
 * @param foresight the same run with perfect forecasts, if this one had others
 */
public record Outcome(Simulation run, @Nullable Simulation foresight) {
    public List<String> warnings() {
        List<String> warnings = new ArrayList<>(run.plan().warnings());
        if (foresight != null && foresight.plan().schedule() == null) {
            warnings.add(
                    "Perfect foresight has no schedule. " + foresight.plan().explanation());
        }
        return warnings;
    }

    public Map<String, @Nullable Object> fields(Building building, Path file) {
        Map<String, @Nullable Object> fields = Summary.fields(run.plan(), building, file);
        fields.putAll(figures(run));
        fields.put("energyUnit", building.units().energy());
        fields.put("perfectForesight", foresight == null ? null : figures(foresight));
        return fields;
    }

    private static Map<String, @Nullable Object> figures(Simulation simulation) {
        Schedule schedule = simulation.plan().schedule();
        Map<String, @Nullable Object> fields = new LinkedHashMap<>();
        fields.put("status", simulation.plan().status().word());
        fields.put("objective", schedule == null ? null : schedule.objective());
        fields.put("plans", simulation.plans());
        fields.put("unserved", schedule == null ? null : sum(simulation.unserved()));
        fields.put("dumped", schedule == null ? null : sum(simulation.dumped()));
        fields.put("unservedByCarrier", simulation.unserved());
        fields.put("dumpedByCarrier", simulation.dumped());
        return fields;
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
