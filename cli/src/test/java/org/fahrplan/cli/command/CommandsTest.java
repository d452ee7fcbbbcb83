package org.fahrplan.cli.command;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.lang.reflect.Proxy;
import java.nio.file.Path;
import java.time.ZonedDateTime;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.atomic.AtomicReference;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Function;
import javax.xml.namespace.QName;
import org.fahrplan.api.component.Element;
import org.fahrplan.api.component.Horizon;
import org.fahrplan.api.component.Series;
import org.fahrplan.api.plan.Building;
import org.fahrplan.api.plan.Plan;
import org.fahrplan.api.plan.Planner;
import org.fahrplan.api.plan.PlanningException;
import org.fahrplan.api.plan.Schedule;
import org.fahrplan.api.plan.Schedule.DataSet;
import org.fahrplan.api.plan.ScheduleFiles;
import org.fahrplan.api.plan.Status;
import org.fahrplan.api.plan.Units;
import org.fahrplan.api.solver.Monitor;
import org.fahrplan.building.BoundBuilding;
import org.fahrplan.building.Catalogue;
import org.fahrplan.building.ComponentKind;
import org.fahrplan.building.Device;
import org.fahrplan.building.Guard;
import org.fahrplan.cli.framework.Services;
import org.fahrplan.cli.terminal.Terminal;
import org.fahrplan.core.settings.OperatorSettings;
import org.fahrplan.testtools.BundledComponents;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The commands against a scripted planner, for outcomes that a real one gives only by chance. */
class CommandsTest {
    private static final Horizon HORIZON = new Horizon(2, 0.5, ZonedDateTime.parse("2025-01-15T00:00Z"), false);
    private static final Schedule SCHEDULE = new Schedule(
            HORIZON,
            "feasible",
            2,
            1.5,
            "scip",
            "EUR",
            Map.of(
                    "chp",
                    Map.of(
                            "on", new DataSet("1", Series.of(0, 1)),
                            "financialInput", new DataSet("EUR", Series.of(0, 3)),
                            "financialOutput", new DataSet("EUR", Series.of(0, 1)),
                            "primaryInputPower", new DataSet("W", Series.of(0, 10_000)),
                            "electricOutputPower", new DataSet("W", Series.of(0, 3000)),
                            "thermalOutputPower", new DataSet("W", Series.of(0, 6000)),
                            "thermalOutputPower_floor", new DataSet("W", Series.of(0, 6000)))));
    private static final Plan FOUND =
            new Plan(Status.FEASIBLE, SCHEDULE, "scip", 1, List.of("Odd.", "Late."), "", List.of());

    private final StringWriter out = new StringWriter();
    private final StringWriter err = new StringWriter();
    private final List<Path> written = new ArrayList<>();
    private final AtomicReference<Runnable> ctrlC = new AtomicReference<>();
    private Function<Monitor, Plan> outcome = monitor -> FOUND;
    private boolean live;

    /** A service that answers the methods named, so that its interface may grow without this test. */
    private static <T> T scripted(Class<T> type, Map<String, Function<Object[], Object>> answers) {
        return type.cast(Proxy.newProxyInstance(
                type.getClassLoader(), new Class<?>[] {type}, (self, method, arguments) -> Objects.requireNonNull(
                                answers.get(method.getName()), method.getName())
                        .apply(arguments)));
    }

    private Services services() {
        Units units = new Units("W", "kWh", "EUR", "EUR/kWh");
        ComponentKind<?, ?> engine = Catalogue.of(BundledComponents.ALL, Guard.DEFAULT)
                .kinds()
                .get(new QName(Element.NAMESPACE, "BlockCHP"));
        Building house = new BoundBuilding(
                "house",
                HORIZON,
                0,
                units,
                0,
                List.of(new Device<>("chp", engine, null, null)),
                Optional.empty(),
                Set.of(),
                List.of(),
                List.of("Odd."));
        Planner planner = scripted(
                Planner.class,
                Map.of(
                        "prepare", arguments -> true,
                        "read", arguments -> house,
                        "plan", arguments -> outcome.apply((Monitor) arguments[2]),
                        "schema", arguments -> new TreeMap<>(Map.of("a.xsd", "<main/>", "b.xsd", "<vendor/>"))));
        ScheduleFiles files = scripted(
                ScheduleFiles.class,
                Map.of(
                        "checkWritable", arguments -> true,
                        "write", arguments -> written.add((Path) arguments[1])));
        return new Services(planner, files, scripted(OperatorSettings.class, Map.of()), "1.2.3");
    }

    private int run(String line) {
        Terminal terminal =
                new Terminal(new PrintWriter(out), new PrintWriter(err), Path.of("home"), live, false, stop -> {
                    ctrlC.set(stop);
                    return () -> ctrlC.set(null);
                });
        return Commands.run(Commands.parser(), this::services, terminal, line.split(" "));
    }

    @Test
    void summarisesInTheBuildingsUnits() {
        assertThat(run("solve c s --out plan.h5")).isZero();
        assertThat(written).containsExactly(Path.of("home", "plan.h5"));
        assertThat(err.toString().lines()).containsExactly("Warning: Odd.", "Warning: Late.");
        assertThat(out.toString().lines())
                .containsSubsequence(
                        "Status    feasible, gap 25.00 % (scip, 1.00 s)",
                        "Cost      2.00 EUR",
                        "Component  Cost EUR  Takes kWh        Gives kWh",
                        "chp            2.00       5.00  fuel       1.50  electricity",
                        "                                           3.00  heat",
                        "",
                        "chp     0.50     1  00:30-01:00");
    }

    @Test
    @Timeout(60)
    void showsProgressAndKeepsTheBestScheduleOnCtrlC() {
        live = true;
        outcome = monitor -> {
            monitor.progress(2, 1.5);
            while (!err.toString().contains("best 2.00 EUR, gap 25.00 %")) {
                LockSupport.parkNanos(10_000_000);
            }
            assertThat(monitor.cancelled()).isFalse();
            ctrlC.get().run();
            assertThat(monitor.cancelled()).isTrue();
            return FOUND;
        };
        assertThat(run("solve c s --out plan.h5 --json")).isZero();
        assertThat(out.toString()).hasLineCount(1).contains("\"status\":\"feasible\"", "\"gap\":0.25");
        assertThat(written).hasSize(1);
        assertThat(ctrlC).hasValue(null);
    }

    @Test
    void noScheduleInTimeIsExplained() {
        outcome = monitor -> new Plan(Status.UNSOLVED, null, "scip", 1, List.of(), "Time ran out.", List.of());
        assertThat(run("solve c s --out plan.h5 --json")).isEqualTo(4);
        assertThat(out.toString()).contains("\"status\":\"unsolved\",\"objective\":null,\"bound\":null");
        assertThat(err.toString()).contains("Time ran out.");
        assertThat(written).isEmpty();
    }

    @Test
    void aFailureIsAMessageWithoutAStackTrace() {
        outcome = monitor -> {
            throw new PlanningException("The bundle broke.", new IllegalStateException());
        };
        assertThat(run("solve c s --out plan.h5 --json")).isEqualTo(1);
        assertThat(err.toString().lines()).containsExactly("Warning: Odd.", "The bundle broke.");
        assertThat(out.toString().strip())
                .isEqualTo("{\"status\":\"error\",\"errors\":[\"The bundle broke.\"],\"warnings\":[\"Odd.\"]}");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"--gap NaN", "--gap -1", "--gap 1%", "--time-limit 1d", "--time-limit 1e999", "--speed", "x"})
    void refusesABadFlag(String flag) {
        assertThat(run("solve c s --out plan.h5 --json " + flag)).isEqualTo(2);
        assertThat(out.toString()).hasLineCount(1).startsWith("{\"status\":\"error\"");
        assertThat(err.toString()).contains(flag.split(" ", -1)[0]);
        assertThat(written).isEmpty();
    }

    @Test
    void helpNeedsNoOtherArguments() {
        assertThat(run("--help") + run("solve --help") + run("--version")).isZero();
        assertThat(out.toString()).contains("schema", "--time-limit", "Fahrplan 1.2.3");
        assertThat(err.toString()).isEmpty();
    }

    @Test
    void printsTheMainSchemaAndNamesTheOthers() {
        assertThat(run("schema")).isZero();
        assertThat(out.toString().strip()).isEqualTo("<main/>");
        assertThat(err.toString()).contains("b.xsd", "--out");
    }
}
