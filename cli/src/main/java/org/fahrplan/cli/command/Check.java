package org.fahrplan.cli.command;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.List;
import org.fahrplan.api.plan.Building;
import org.fahrplan.api.plan.InputException;
import org.fahrplan.api.plan.Planner;
import org.fahrplan.api.plan.Schedule;
import org.fahrplan.api.plan.Verdict;
import org.fahrplan.api.plan.Violation;
import org.fahrplan.cli.framework.Services;
import org.fahrplan.cli.option.Inputs;
import org.fahrplan.cli.terminal.Output;
import org.fahrplan.cli.text.Figures;
import org.fahrplan.cli.text.ViolationLines;
import org.fahrplan.io.Json;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Replays a schedule file. */
@Command(
        name = "check",
        description = "Check a schedule against every rule, without a solver.",
        sortOptions = false,
        sortSynopsis = false,
        exitCodeListHeading = "%nExit status:%n",
        exitCodeList = {
            "0:The schedule keeps every rule.",
            "1:Something else went wrong.",
            "2:The input or the command line is wrong.",
            "3:The schedule breaks a rule."
        })
final class Check implements Action {
    @Mixin
    Inputs inputs = new Inputs();

    @Parameters(index = "2", paramLabel = "SCHEDULE", description = "The schedule (HDF5, .csv or .json).")
    Path file;

    @Option(names = "--json", description = "Print one JSON object, with every violation.")
    boolean json;

    private record Result(String status, double objective, String priceUnit, List<Broken> violations) {}

    private record Broken(
            @Nullable String component, String rule, String time, double amount, String unit, String message) {
        static Broken of(Violation it) {
            return new Broken(Json.orNull(it.component()), it.rule(), it.time(), it.amount(), it.unit(), it.message());
        }
    }

    @Override
    public Exit run(Services services, Output output) throws InputException {
        Building building = inputs.read(services, output);
        Verdict verdict =
                replay(services.planner(), building, services.schedules().read(file, building));
        boolean valid = verdict.violations().isEmpty();
        String priceUnit = building.units().price();
        PrintWriter out = output.terminal().out();
        if (json) {
            output.json(new Result(
                    valid ? "valid" : "invalid",
                    verdict.objective(),
                    priceUnit,
                    verdict.violations().stream().map(Broken::of).toList()));
        } else if (valid) {
            out.println(file + " keeps every rule, and costs " + Figures.amount(verdict.objective()) + " " + priceUnit
                    + ".");
        } else {
            out.println(file + " is not valid:");
            ViolationLines.lines(building.horizon(), verdict.violations()).forEach(out::println);
        }
        return valid ? Exit.DONE : Exit.INFEASIBLE;
    }

    private Verdict replay(Planner planner, Building building, Schedule schedule) throws InputException {
        try {
            return planner.check(building, schedule);
        } catch (InputException e) {
            throw new InputException(
                    e.messages().stream().map(message -> file + ": " + message).toList());
        }
    }
}
