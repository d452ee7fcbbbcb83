package org.fahrplan.cli.text;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.fahrplan.api.component.Horizon;
import org.fahrplan.api.plan.Building;
import org.fahrplan.api.plan.Plan;
import org.fahrplan.api.plan.Schedule;
import org.fahrplan.api.plan.Schedule.DataSet;
import org.fahrplan.api.plan.Status;
import org.fahrplan.api.plan.Units;
import org.fahrplan.building.BoundBuilding;
import org.fahrplan.building.form.DataSetNames;
import org.fahrplan.export.json.PlanShortfall;
import org.fahrplan.export.json.PlanSummary;
import org.fahrplan.io.Json;
import org.jspecify.annotations.Nullable;

/** A schedule at a glance. It goes by the names of data sets alone, and so serves any component. */
public final class Summary {
    private static final double NOTHING = 1e-6;
    private static final Map<String, String> CARRIERS =
            Map.of("electric", "electricity", "thermal", "heat", "cooling", "cold", "primary", "fuel");

    private final Building building;
    private final Schedule schedule;
    private final Horizon horizon;

    private record Flow(String energy, String carrier) {
        static final Flow BLANK = new Flow("", "");
    }

    private Summary(Building building, Schedule schedule) {
        this.building = building;
        this.schedule = schedule;
        this.horizon = schedule.horizon();
    }

    public static List<String> of(Building building, Schedule schedule, double seconds, Path file) {
        Summary summary = new Summary(building, schedule);
        List<String> lines = new ArrayList<>(summary.head(seconds, file).lines());
        for (TextTable table : List.of(summary.components(), summary.runs())) {
            List<String> rows = table.lines();
            if (rows.size() > 1) {
                lines.add("");
                lines.addAll(rows);
            }
        }
        return lines;
    }

    /** The same for scripts. */
    public static Map<String, @Nullable Object> fields(Plan plan, Building building, Path file) {
        return Json.join(
                PlanSummary.of(plan, building, file.toAbsolutePath().toString()),
                PlanShortfall.of(plan.explanation(), plan.conflicts()));
    }

    static String title(Building building) {
        Horizon horizon = building.horizon();
        return building.id() + ", " + Units.number(horizon.hours()) + " h from " + horizon.describe(0);
    }

    private TextTable head(double seconds, Path file) {
        boolean proven = schedule.status().equals(Status.OPTIMAL.word());
        String gap = proven || !Double.isFinite(schedule.bound())
                ? ""
                : ", " + Figures.describeGap(schedule.objective(), schedule.bound());
        TextTable table = new TextTable();
        table.add("Building", title(building));
        table.add(
                "Status",
                schedule.status() + gap + String.format(Locale.ROOT, " (%s, %.2f s)", schedule.solver(), seconds));
        table.add("Cost", Figures.amount(schedule.objective()) + " " + schedule.priceUnit());
        table.add("Schedule", file.toString());
        return table;
    }

    private TextTable components() {
        String energy = building.units().energy();
        TextTable table = new TextTable(1, 2, 4);
        table.add("Component", "Cost " + schedule.priceUnit(), "Takes " + energy, "", "Gives " + energy);
        schedule.components().forEach((id, sets) -> {
            double cost = sum(sets.get(DataSetNames.COSTS)) - sum(sets.get(DataSetNames.YIELDS));
            List<Flow> takes = flows(sets, "InputPower");
            List<Flow> gives = flows(sets, "OutputPower");
            for (int row = 0; row == 0 || row < Math.max(takes.size(), gives.size()); row++) {
                Flow in = row < takes.size() ? takes.get(row) : Flow.BLANK;
                Flow out = row < gives.size() ? gives.get(row) : Flow.BLANK;
                String paid = row > 0 ? "" : Math.abs(cost) < NOTHING ? "-" : Figures.amount(cost);
                table.add(row > 0 ? "" : id, paid, in.energy(), in.carrier(), out.energy(), out.carrier());
            }
        });
        return table;
    }

    private List<Flow> flows(Map<String, DataSet> sets, String suffix) {
        Units units = building.units();
        double toEnergy = horizon.hoursPerUnit() * Units.factor(units.power()) / Units.factor(units.energy());
        List<Flow> flows = new ArrayList<>();
        sets.forEach((name, set) -> {
            if (name.endsWith(suffix) && set.unit().equals(units.power()) && Math.abs(sum(set)) >= NOTHING) {
                String carrier = name.substring(0, name.length() - suffix.length());
                flows.add(new Flow(Figures.amount(sum(set) * toEnergy), CARRIERS.getOrDefault(carrier, carrier)));
            }
        });
        return flows;
    }

    private double sum(@Nullable DataSet set) {
        return set == null ? 0 : set.values().sum(horizon.units());
    }

    private TextTable runs() {
        TextTable table = new TextTable(1, 2);
        table.add("Plant", "Hours", "Runs", "When");
        for (String id : schedule.components().keySet()) {
            schedule.dataSet(id, BoundBuilding.of(building).device(id).switchDataSet())
                    .ifPresent(on -> {
                        RunTimes runs = new RunTimes(horizon, on.values());
                        List<String> when = runs.lines();
                        table.add(id, Figures.amount(runs.hours()), Integer.toString(runs.count()), when.get(0));
                        when.stream().skip(1).forEach(line -> table.add("", "", "", line));
                    });
        }
        return table;
    }
}
