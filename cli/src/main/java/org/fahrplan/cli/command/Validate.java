package org.fahrplan.cli.command;

import java.util.ArrayList;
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
        List<Understood> all = BoundBuilding.of(building).series().stream()
                .map(series -> Understood.of(series, building.units()))
                .toList();
        if (json) {
            output.json(Result.of(building, all));
        } else {
            lines(building, all).forEach(output.terminal().out()::println);
        }
        return Exit.DONE;
    }

    private static List<String> lines(Building building, List<Understood> all) {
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
        for (Understood series : all) {
            table.add(
                    series.component(),
                    series.element(),
                    Figures.amount(series.minimum()),
                    Figures.amount(series.mean()),
                    Figures.amount(series.maximum()),
                    cell(series.unit()),
                    cell(series.sourceUnit()),
                    cell(series.step()),
                    cell(series.zone()),
                    series.source());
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

    private record Result(
            String status,
            String id,
            String start,
            int nbsOfTimeUnits,
            double hoursPerTimeUnit,
            Map<String, String> components,
            List<Understood> series) {
        static Result of(Building building, List<Understood> all) {
            Horizon horizon = building.horizon();

            return new Result(
                    "valid",
                    building.id(),
                    horizon.iso(0),
                    horizon.units(),
                    horizon.hoursPerUnit(),
                    building.components(),
                    all);
        }
    }

    /** A series, in the building's units. */
    private record Understood(
            String component,
            String element,
            String source,
            @Nullable String sourceUnit,
            @Nullable String zone,
            @Nullable String step,
            String unit,
            double minimum,
            double mean,
            double maximum) {
        static Understood of(SeriesSummary series, Units units) {
            double factor = units.factor(series.quantity());
            SeriesReader.Understanding read = series.understanding();
            return new Understood(
                    series.component(),
                    series.element(),
                    read.source(),
                    read.unit(),
                    read.zone(),
                    read.step(),
                    units.symbol(series.quantity()),
                    series.minimum() / factor,
                    series.mean() / factor,
                    series.maximum() / factor);
        }
    }
}
