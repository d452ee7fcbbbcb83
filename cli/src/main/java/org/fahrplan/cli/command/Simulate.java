package org.fahrplan.cli.command;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.fahrplan.api.plan.Building;
import org.fahrplan.api.plan.InputException;
import org.fahrplan.api.plan.Options;
import org.fahrplan.api.plan.Plan;
import org.fahrplan.api.plan.Schedule;
import org.fahrplan.cli.framework.Services;
import org.fahrplan.cli.option.Inputs;
import org.fahrplan.cli.option.NotNegative;
import org.fahrplan.cli.option.ResultFiles;
import org.fahrplan.cli.option.SearchOptions;
import org.fahrplan.cli.terminal.Output;
import org.fahrplan.cli.terminal.Progress;
import org.fahrplan.cli.terminal.Terminal;
import org.fahrplan.cli.terminal.TimeLeft;
import org.fahrplan.cli.text.SimulationSummary;
import org.fahrplan.cli.text.Summary;
import org.fahrplan.operation.rolling.Simulation;
import org.fahrplan.operation.rolling.Simulator;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** Runs a building through its situation, plan after plan, and writes the joined schedule. */
@Command(
        name = "simulate",
        description = "Plan again and again, as in operation, and write one schedule.",
        sortOptions = false,
        sortSynopsis = false,
        footer = "%nCtrl-C stops the run, and nothing is written.",
        exitCodeListHeading = "%nExit status:%n",
        exitCodeList = {
            "0:A schedule was written.",
            "1:Something else went wrong.",
            "2:The input or the command line is wrong.",
            "3:One of the plans has no schedule.",
            "4:A plan was not found in time, there is no solver, or it was stopped."
        })
final class Simulate implements Action {
    @Mixin
    Inputs inputs = new Inputs();

    @Option(
            names = "--horizon",
            paramLabel = "HOURS",
            required = true,
            converter = NotNegative.class,
            description = "How far each plan looks ahead.")
    double horizon;

    @Option(
            names = "--every",
            paramLabel = "HOURS",
            required = true,
            converter = NotNegative.class,
            description = "How much of each plan is kept before the next is made.")
    double every;

    @Option(
            names = "--actual",
            paramLabel = "SITUATION",
            description = "Carry the plans out on this situation's series, and compare with perfect foresight.")
    @Nullable
    Path actual;

    @Mixin
    ResultFiles results = new ResultFiles();

    @Mixin
    SearchOptions search = new SearchOptions();

    @Option(names = "--json", description = "Print one JSON object in place of the summary.")
    boolean json;

    @Override
    public Exit run(Services services, Output output) throws InputException, IOException {
        services.planner().prepare(search.options());
        Building forecast = inputs.read(services, output);
        Building real = actual == null ? forecast : inputs.read(services, output, actual);
        Path file = results.check(services, inputs, List.of(forecast, real));

        Terminal terminal = output.terminal();
        Progress progress = new Progress(terminal, real.units().price());
        TimeLeft timeLeft = new TimeLeft(progress, actual == null ? 1 : 2);
        Terminal.Scope interrupts = terminal.interrupts().divert(progress::cancel);
        try (interrupts) {
            SimulationSummary summary = progress.during(
                    () -> simulate(new Simulator(services.planner()), forecast, real, timeLeft), timeLeft::line);
            Plan plan = summary.run().plan();
            Schedule schedule = plan.schedule();
            output.warn(summary.warnings());
            output.explain(plan);
            results.write(services, file, "Simulation", real, plan);
            if (json) {
                output.json(summary.fields(real, file));
            } else if (schedule != null) {
                Summary.of(real, schedule, plan.solveSeconds(), file).forEach(terminal.out()::println);
                summary.lines(real.units()).forEach(terminal.out()::println);
            }
            return Exit.of(plan);
        }
    }

    private SimulationSummary simulate(Simulator simulator, Building forecast, Building real, TimeLeft timeLeft)
            throws InputException {
        Simulator.Rhythm rhythm = new Simulator.Rhythm(horizon, every);
        Options options = search.options();
        if (actual == null) {
            return new SimulationSummary(simulator.simulate(forecast, rhythm, options, timeLeft.watcher(0)), null);
        }
        Simulation run = simulator.operate(forecast, real, rhythm, options, timeLeft.watcher(0));
        if (run.plan().schedule() == null) {
            return new SimulationSummary(run, null);
        }
        Simulator.Watcher watcher = timeLeft.watcher(1);
        Simulation foresight = simulator.simulate(real, rhythm, options.withBestEffort(true), watcher);
        boolean stopped = watcher.cancelled() && foresight.plan().schedule() == null;
        return stopped ? new SimulationSummary(foresight, null) : new SimulationSummary(run, foresight);
    }
}
