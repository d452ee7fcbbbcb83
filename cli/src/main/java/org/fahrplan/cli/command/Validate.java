package org.fahrplan.cli.command;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.fahrplan.api.component.Horizon;
import org.fahrplan.api.plan.Building;
import org.fahrplan.api.plan.InputException;
import org.fahrplan.api.plan.Units;
import org.fahrplan.building.BoundBuilding;
import org.fahrplan.building.series.SeriesReader;
import org.fahrplan.building.series.SeriesSummary;
import org.fahrplan.cli.framework.Services;
import org.fahrplan.cli.option.Inputs;
import org.fahrplan.cli.terminal.Output;
import org.fahrplan.cli.text.Figures;
import org.fahrplan.cli.text.TextTable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** Reads a building, and shows how its series were understood. */
@Command(
        name = "validate",
        description = "Read everything without solving, and show how each series was understood.",
        sortOptions = false,
        sortSynopsis = false)
final class Validate implements Action {
    @Mixin
    Inputs inputs = new Inputs();

    @Option(names = "--json", description = "Print one JSON object in place of the table.")
    boolean json;

    @Override
    public Exit run(Services services, Output output) throws InputException {
        Building building = inputs.read(services, output);
        List<SeriesSummary> all = BoundBuilding.of(building).series();
        if (json) {
            output.json(fields(building, all));
        } else {
            lines(building, all).forEach(output.terminal().out()::println);
        }
        return Exit.DONE;
    }

    private static List<String> lines(Building building, List<SeriesSummary> all) {
        Horizon horizon = building.horizon();
        TextTable head = new TextTable();
        head.add("Building", building.id() + ", valid");
        head.add("Components", Integer.toString(building.components().size()));
        head.add(
                "Horizon",
                horizon.units() + " × " + Units.number(horizon.hoursPerUnit()) + " h from " + horizon.describe(0)
                        + (horizon.zoned() ? ", " + horizon.start().getZone() : ""));
        TextTable table = new TextTable(2, 3, 4);
        table.add("Component", "Series", "Minimum", "Mean", "Maximum", "", "Read as", "Step", "Zone", "Source");
        for (SeriesSummary series : all) {
            double factor = building.units().factor(series.quantity());
            SeriesReader.Understanding understood = series.understanding();
            table.add(
                    series.component(),
                    series.element(),
                    Figures.amount(series.minimum() / factor),
                    Figures.amount(series.mean() / factor),
                    Figures.amount(series.maximum() / factor),
                    cell(building.units().symbol(series.quantity())),
                    cell(understood.unit()),
                    cell(understood.step()),
                    cell(understood.zone()),
                    understood.source());
        }
        List<String> lines = new ArrayList<>(head.lines());
        if (!all.isEmpty()) {
            lines.add("");
            lines.addAll(table.lines());
        }
        return lines;
    }

    private static String cell(@Nullable String text) {
        return text == null || text.equals("1") ? "-" : text;
    }

    private static Map<String, @Nullable Object> fields(Building building, List<SeriesSummary> all) {
        Map<String, @Nullable Object> fields = new LinkedHashMap<>();
        fields.put("status", "valid");
        fields.put("id", building.id());
        fields.put("start", building.horizon().iso(0));
        fields.put("nbsOfTimeUnits", building.horizon().units());
        fields.put("hoursPerTimeUnit", building.horizon().hoursPerUnit());
        fields.put("components", building.components());
        fields.put(
                "series",
                all.stream().map(series -> fields(series, building.units())).toList());
        return fields;
    }

    private static Map<String, @Nullable Object> fields(SeriesSummary series, Units units) {
        double factor = units.factor(series.quantity());
        Map<String, @Nullable Object> fields = new LinkedHashMap<>();
        fields.put("component", series.component());
        fields.put("element", series.element());
        fields.put("source", series.understanding().source());
        fields.put("sourceUnit", series.understanding().unit());
        fields.put("zone", series.understanding().zone());
        fields.put("step", series.understanding().step());
        fields.put("unit", units.symbol(series.quantity()));
        fields.put("minimum", series.minimum() / factor);
        fields.put("mean", series.mean() / factor);
        fields.put("maximum", series.maximum() / factor);
        return fields;
    }
}
