package org.fahrplan.cli.command;

import java.io.IOException;
import java.util.List;
import java.util.stream.Stream;
import org.fahrplan.api.plan.Building;
import org.fahrplan.api.plan.InputException;
import org.fahrplan.api.plan.Options;
import org.fahrplan.api.plan.Plan;
import org.fahrplan.api.plan.Status;
import org.fahrplan.building.BoundBuilding;
import org.fahrplan.cli.framework.Services;
import org.fahrplan.cli.option.Inputs;
import org.fahrplan.cli.option.NotNegative;
import org.fahrplan.cli.option.ReportFile;
import org.fahrplan.cli.option.SolverOptions;
import org.fahrplan.cli.terminal.Output;
import org.fahrplan.cli.terminal.Progress;
import org.fahrplan.cli.terminal.Terminal;
import org.fahrplan.cli.terminal.TimeLeft;
import org.fahrplan.cli.text.ComparisonSummary;
import org.fahrplan.operation.compare.Baseline;
import org.fahrplan.operation.compare.Comparer;
import org.fahrplan.operation.compare.Comparison;
import org.fahrplan.operation.compare.NoScheduleException;
import org.fahrplan.operation.rolling.Simulator;
import org.fahrplan.report.Report;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.TypeConversionException;

/** Sets the optimum beside conventional control. */
@Command(
        name = "compare",
        description = "Show what planning saves against conventional control.",
        sortOptions = false,
        sortSynopsis = false,
        exitCodeListHeading = "%nExit status:%n",
        exitCodeList = {
            "0:The runs were compared.",
            "1:Something else went wrong.",
            "2:The input is wrong, or the baseline cannot run this building.",
            "3:No schedule exists.",
            "4:No schedule was found in time, or there is no solver."
        })
final class Compare implements Action {
    @Mixin
    Inputs inputs = new Inputs();

    @Option(
            names = "--baseline",
            paramLabel = "night|thermostat",
            converter = BaselineWord.class,
            description = "The conventional control. Default: night.")
    Baseline baseline = Baseline.NIGHT;

    @Option(
            names = "--horizon",
            paramLabel = "HOURS",
            converter = NotNegative.class,
            description = "Optimise by rolling plans that look this far ahead.")
    @Nullable
    Double horizon;

    @Option(
            names = "--every",
            paramLabel = "HOURS",
            converter = NotNegative.class,
            description = "How much of each rolling plan is kept.")
    @Nullable
    Double every;

    @Mixin
    SolverOptions search = new SolverOptions();

    @Mixin
    ReportFile report = new ReportFile();

    @Option(names = "--json", description = "Print one JSON object in place of the table.")
    boolean json;

    private record NoSchedule(String status, @Nullable String explanation) {}

    /** Reads a baseline's word. */
    static final class BaselineWord implements ITypeConverter<Baseline> {
        @Override
        public Baseline convert(String text) {
            return Stream.of(Baseline.values())
                    .filter(baseline -> baseline.word().equals(text))
                    .findFirst()
                    .orElseThrow(() ->
                            new TypeConversionException("'" + text + "' is no baseline; choose night or thermostat"));
        }
    }

    @Override
    public Exit run(Services services, Output output) throws InputException, IOException {
        if ((horizon == null) != (every == null)) {
            throw new InputException("Rolling plans need both --horizon and --every.");
        }
        services.planner().prepare(search.options());
        Building building = inputs.read(services, output);
        report.check(null, List.of(building));
        Terminal terminal = output.terminal();
        try {
            Comparison comparison = new Comparer(services.planner())
                    .compare(BoundBuilding.of(building), baseline, each -> optimise(each, services, terminal));
            output.warn(comparison.warnings());
            ComparisonSummary summary = new ComparisonSummary(building, comparison);
            report.write(summary::report);
            if (json) {
                output.json(summary.json());
            } else {
                summary.lines().forEach(terminal.out()::println);
            }
            return Exit.DONE;
        } catch (NoScheduleException e) {
            terminal.err().println(e.getMessage());
            report.write(() -> new Report(
                    ComparisonSummary.KIND,
                    building,
                    List.of(),
                    String.valueOf(e.getMessage()),
                    List.of(),
                    building.warnings()));
            if (json) {
                output.json(new NoSchedule(e.status().word(), e.getMessage()));
            }
            return e.status() == Status.UNSOLVED ? Exit.UNSOLVED : Exit.INFEASIBLE;
        }
    }

    private Plan optimise(BoundBuilding building, Services services, Terminal terminal) throws InputException {
        Options options = search.options();
        Progress progress = new Progress(terminal, building.units().price());
        Terminal.Scope interrupts = terminal.interrupts().divert(progress::cancel);
        try (interrupts) {
            if (horizon == null || every == null) {
                return progress.during(() -> services.planner().plan(building, options, progress));
            }
            Simulator.Rhythm rhythm = new Simulator.Rhythm(horizon, every);
            TimeLeft timeLeft = new TimeLeft(progress, 1);
            return progress.during(
                            () -> new Simulator(services.planner())
                                    .simulate(building, rhythm, options, timeLeft.watcher(0)),
                            timeLeft::line)
                    .plan();
        }
    }
}
