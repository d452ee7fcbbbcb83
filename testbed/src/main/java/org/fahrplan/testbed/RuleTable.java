package org.fahrplan.testbed;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.fahrplan.api.component.Series;
import org.fahrplan.api.plan.Building;
import org.fahrplan.api.plan.Schedule;
import org.fahrplan.testkit.Scenario;
import org.fahrplan.testkit.Schedules;

/** Reads the {@code broken-rules.txt} of the module under test, and turns its rows into schedules. */
final class RuleTable {
    private static final int UNITS = 6;
    private static final double RESERVE = 500;

    /** A large store that closes one balance, whatever the component under test does. */
    private record Reserve(String id, String element, String kind, String carrier, String attributes) {}

    private static final List<Reserve> RESERVES = List.of(
            new Reserve("power", "Battery", "Electric", "electric", ""),
            new Reserve("heat", "HeatBuffer", "Thermal", "thermal", ""),
            new Reserve("water", "HeatBuffer", "Thermal", "thermal", "circuit='water'"),
            new Reserve("cold", "ColdBuffer", "Thermal", "cooling", ""));

    /** A building, a schedule that keeps every rule, and the rows that each break one. */
    static final class Section {
        final String title;
        final List<String> rows = new ArrayList<>();
        double cost;
        private String configuration = "";
        private String situation = "";
        private String sound = "";
        private boolean alone;

        Section(String title) {
            this.title = title;
        }

        Scenario scenario() {
            Scenario scenario = Scenario.of(UNITS, 1).with(configuration, situation);
            for (Reserve reserve : reserves()) {
                String head = "<" + reserve.element + " id='" + reserve.id + "' ";
                String limits = " max#EnergyLevel='1000' max#ChargingPower='99' max#DischargingPower='99'/>";
                scenario = scenario.with(
                        head + reserve.attributes + limits.replace("#", reserve.kind),
                        head + "initial" + reserve.kind + "EnergyLevel='" + RESERVE + "'/>");
            }
            return scenario.from(scenario.start(), "emissionPrice='10'");
        }

        private List<Reserve> reserves() {
            // A circuit that only its reserve is on would be refused.
            boolean water = (configuration + situation).contains("water");
            return RESERVES.stream()
                    .filter(reserve -> !alone && (water || !reserve.id.equals("water")))
                    .toList();
        }

        /** The sound schedule, with these data sets in place of its own. */
        Schedule schedule(Building building, String changes) {
            Map<String, List<String>> stated = new LinkedHashMap<>();
            for (String entry : (sound + ";" + changes).split(";", -1)) {
                List<String> words = List.of(entry.strip().split(" +", -1));
                if (words.size() > 1) {
                    stated.put(words.get(0), words.subList(1, words.size()));
                }
            }
            List<String> objective = stated.remove("objective");
            Schedule schedule = new Schedule(
                    building.horizon(),
                    "",
                    objective == null ? cost : Double.parseDouble(objective.get(0)),
                    Double.NaN,
                    "",
                    "ct",
                    Map.of());
            Schedule own = with(schedule, stated, false);
            schedule = own;
            for (Reserve reserve : reserves()) {
                schedule = close(schedule, reserve, surplus(own, reserve));
            }
            return with(schedule, stated, true);
        }
    }

    private RuleTable() {}

    static List<Section> read() throws IOException {
        List<Section> sections = new ArrayList<>();
        String text = Files.readString(Path.of("src/test/broken-rules.txt"));
        for (String line : text.replaceAll("\\R +", " ").lines().toList()) {
            if (line.startsWith("== ")) {
                sections.add(new Section(line.substring(3)));
            } else if (!line.isBlank() && !line.startsWith("#")) {
                Section section = sections.get(sections.size() - 1);
                String[] parts = (line + " ").split(" +", 2);
                switch (parts[0]) {
                    case "plant" -> section.configuration += parts[1];
                    case "today" -> section.situation += parts[1];
                    case "sound" -> section.sound = parts[1];
                    case "costs" -> section.cost = Double.parseDouble(parts[1]);
                    case "alone" -> section.alone = true;
                    case "break" -> section.rows.add(parts[1]);
                    default -> throw new IllegalArgumentException(line);
                }
            }
        }
        return sections;
    }

    private static Schedule with(Schedule schedule, Map<String, List<String>> stated, boolean misstated) {
        Schedule changed = schedule;
        for (String name : stated.keySet()) {
            if (name.endsWith("!") == misstated) {
                String[] path = (name.contains("/") ? name : "it/" + name)
                        .replace("!", "")
                        .split("/", 2);
                changed = Schedules.with(changed, path[0], path[1], values(stated, name));
            }
        }
        return changed;
    }

    private static double[] values(Map<String, List<String>> stated, String name) {
        List<String> words = Objects.requireNonNull(stated.get(name), name);
        if (words.get(0).equals("=")) {
            return DoubleStream.of(values(stated, words.get(2)))
                    .map(value -> value * Double.parseDouble(words.get(1)))
                    .toArray();
        }
        return IntStream.range(0, UNITS)
                .mapToDouble(t -> Double.parseDouble(words.get(Math.min(t, words.size() - 1))))
                .toArray();
    }

    private static Series surplus(Schedule schedule, Reserve reserve) {
        Series water = sum(schedule, "thermalOutputPower_water");
        Series all =
                sum(schedule, reserve.carrier + "OutputPower").minus(sum(schedule, reserve.carrier + "InputPower"));
        return switch (reserve.id) {
            case "water" -> water;
            case "heat" -> all.minus(water);
            default -> all;
        };
    }

    private static Series sum(Schedule schedule, String dataSet) {
        return schedule.components().keySet().stream()
                .flatMap(id -> schedule.dataSet(id, dataSet).stream())
                .map(Schedule.DataSet::values)
                .reduce(Series.ZERO, Series::plus);
    }

    private static Schedule close(Schedule schedule, Reserve reserve, Series surplus) {
        Map<String, Series> sets = Map.of(
                reserve.carrier + "InputPower", surplus.map(power -> Math.max(0, power)),
                reserve.carrier + "OutputPower", surplus.map(power -> Math.max(0, -power)),
                reserve.kind.toLowerCase(Locale.ROOT) + "EnergyLevel",
                        Series.of(UNITS, t -> RESERVE + surplus.sum(t + 1)));
        Schedule closed = schedule;
        for (Map.Entry<String, Series> set : sets.entrySet()) {
            closed = Schedules.with(
                    closed, reserve.id, set.getKey(), set.getValue().toArray(UNITS));
        }
        return closed;
    }
}
