package org.fahrplan.cli.text;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import org.fahrplan.api.plan.Building;
import org.fahrplan.api.plan.Units;
import org.fahrplan.operation.compare.Comparison;
import org.fahrplan.report.Report;

/** A comparison for people and for scripts. */
public record ComparisonSummary(Building building, Comparison comparison) {
    public static final String KIND = "Comparison";

    private static final double NOISE = 1e-6;
    private static final List<String> FAIRNESS = List.of(
            "The saving at equal end is the fair one: that plan leaves at least as much in every store as",
            "conventional control does. The other also counts the difference in what is left for later.");

    public List<String> lines() {

        TextTable head = new TextTable();
        head.add("Building", Summary.title(building));
        head.add("Baseline", comparison.baseline().word());
        List<String> lines = new ArrayList<>(head.lines());
        lines.add("");
        lines.addAll(table().lines());
        lines.add("");
        lines.add("Saving at equal end:  " + saving(comparison.optimisedAtEqualEnd()));
        lines.add("Saving as optimised:  " + saving(comparison.optimised()));
        lines.add("");
        lines.addAll(FAIRNESS);
        return lines;
    }

    public Report report() {
        List<Report.Result> results = List.of(
                result(
                        "Conventional",
                        comparison.conventional(),
                        "baseline " + comparison.baseline().word()),
                result(
                        "Optimised",
                        comparison.optimised(),
                        comparison.optimised().schedule().status()),
                result(
                        "At equal end",
                        comparison.optimisedAtEqualEnd(),
                        comparison.optimisedAtEqualEnd().schedule().status()));
        List<String> notes = new ArrayList<>(List.of(String.join(" ", FAIRNESS)));
        notes.addAll(comparison.warnings());
        return new Report(KIND, building, results, "", List.of(), notes);
    }

    private Report.Result result(String name, Comparison.Run run, String origin) {
        List<String> facts = List.of(
                Figures.amount(run.electricEnergy()) + " " + building.units().energy() + " from the grid",
                Figures.amount(run.co2()) + " kg of CO2, " + run.starts() + (run.starts() == 1 ? " start" : " starts"),
                origin);
        return new Report.Result(name, building, run.schedule(), facts);
    }

    private TextTable table() {
        Units units = building.units();
        TextTable table = new TextTable(1, 2, 3);
        table.add("", "Conventional", "Optimised", "At equal end");
        row(table, "Cost " + units.price(), run -> Figures.amount(run.objective()));
        row(table, "From the grid " + units.energy(), run -> Figures.amount(run.electricEnergy()));
        row(table, "CO2 kg", run -> Figures.amount(run.co2()));
        row(table, "Starts", run -> Integer.toString(run.starts()));
        for (String id : comparison.conventional().finalLevels().keySet()) {
            row(
                    table,
                    "Left in " + id + " " + units.energy(),
                    run -> Figures.amount(
                            Objects.requireNonNull(run.finalLevels().get(id))));
        }
        table.add(
                "Status",
                "",
                comparison.optimised().schedule().status(),
                comparison.optimisedAtEqualEnd().schedule().status());
        return table;
    }

    private void row(TextTable table, String name, Function<Comparison.Run, String> cell) {
        table.add(
                name,
                cell.apply(comparison.conventional()),
                cell.apply(comparison.optimised()),
                cell.apply(comparison.optimisedAtEqualEnd()));
    }

    private String saving(Comparison.Run run) {
        Comparison.Run base = comparison.conventional();
        Units units = building.units();
        return less(base.objective(), run.objective(), units.price()) + " and "
                + less(base.electricEnergy(), run.electricEnergy(), units.energy()) + " from the grid";
    }

    /** A share is given only of an amount above 0. */
    private static String less(double base, double value, String unit) {
        double saved = Math.abs(base - value) < NOISE ? 0 : base - value;
        String amount = Figures.amount(saved) + " " + unit;
        return base > NOISE ? amount + String.format(Locale.ROOT, " (%.1f %%)", 100 * saved / base) : amount;
    }

    public Record json() {
        return new Compared(
                "compared",
                comparison.baseline().word(),
                building.units().price(),
                building.units().energy(),
                Totals.of(comparison.conventional()),
                Totals.of(comparison.optimised()),
                Totals.of(comparison.optimisedAtEqualEnd()));
    }

    private record Compared(
            String status,
            String baseline,
            String priceUnit,
            String energyUnit,
            Totals conventional,
            Totals optimised,
            Totals optimisedAtEqualEnd) {}

    private record Totals(
            String status,
            double objective,
            double electricEnergy,
            double co2,
            int starts,
            Map<String, Double> finalLevels) {
        static Totals of(Comparison.Run run) {
            return new Totals(
                    run.schedule().status(),
                    run.objective(),
                    run.electricEnergy(),
                    run.co2(),
                    run.starts(),
                    run.finalLevels());
        }
    }
}
