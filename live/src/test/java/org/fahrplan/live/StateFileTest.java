package org.fahrplan.live;

import static java.lang.Double.NEGATIVE_INFINITY;
import static java.lang.Double.NaN;
import static java.lang.Double.POSITIVE_INFINITY;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.time.Instant;
import java.time.ZonedDateTime;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.fahrplan.api.component.Horizon;
import org.fahrplan.api.component.Param;
import org.fahrplan.api.component.Series;
import org.fahrplan.api.plan.Conflict;
import org.fahrplan.api.plan.Schedule;
import org.fahrplan.api.plan.Units;
import org.fahrplan.building.form.DataSetKind;
import org.fahrplan.building.form.Value;
import org.fahrplan.building.state.State;
import org.fahrplan.building.state.StateAttribute;
import org.fahrplan.live.service.LiveStatus;
import org.fahrplan.live.service.Measurement;
import org.fahrplan.testtools.Repository;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What is saved comes back exactly, and what cannot be read is kept. */
final class StateFileTest {
    private static final String ODD = "K\u00fcche \"\\\n\u0000 $1 \ud83d\ude00";
    private static final Instant NOON = Instant.parse("2026-10-24T12:00:00.123456789Z");
    private static final Path RELEASED = Repository.ROOT.resolve("releases/1.0.0/data/live/state");

    @TempDir
    private Path folder;

    private final List<String> notices = new ArrayList<>();

    /** It begins in the second of the two hours that begin at 02:00. */
    private static SavedState saved(double bound, Value value, double... levels) {
        Horizon horizon =
                new Horizon(levels.length, 1 / 3.0, ZonedDateTime.parse("2026-10-25T02:00+01:00[Europe/Berlin]"), true);
        Schedule schedule = new Schedule(
                horizon,
                "relaxed",
                0.1 + 0.2,
                bound,
                "scip",
                "EUR",
                Map.of("tank", Map.of("flame", new Schedule.DataSet("Wh", Series.of(levels))), ODD, Map.of()));
        LiveStatus.InForce plan = new LiveStatus.InForce(
                schedule,
                LiveStatus.InForce.kindsOf(schedule, (id, name) -> DataSetKind.SWITCH),
                NOON,
                ODD,
                List.of(new Conflict("heat shortage", "", "then", bound, "W")),
                List.of("", ODD));
        State state = State.of("tank", Map.of("charge", value));
        return new SavedState(
                new AdoptedPlan(
                        "house",
                        Map.of(
                                "tank",
                                new LiveStatus.Device(
                                        "Tank",
                                        List.of(new StateAttribute("charge", "level", "Wh", Param.Meaning.LEVEL))),
                                ODD,
                                new LiveStatus.Device("Ornament", List.of())),
                        plan,
                        new AdoptedPlan.Statement(NOON, state),
                        Collections.nCopies(levels.length + 1, state)),
                List.of(new AcceptedMeasurement(
                        new Measurement("tank", "charge", ODD, NOON, ""), Units.STANDARD, true)));
    }

    private Path save(SavedState saved) throws IOException {
        new StateFile(folder).save(saved);
        return folder.resolve("state.json");
    }

    private SavedState load() {
        return new StateFile(folder).load(notices::add);
    }

    private void assertSetAside(Path file, String why) throws IOException {
        byte[] content = Files.readAllBytes(file);
        StateFile state = new StateFile(folder);
        assertThat(state.load(notices::add)).isEqualTo(SavedState.EMPTY);
        assertThat(notices).singleElement().asString().contains(file.toString(), why);
        state.save(SavedState.EMPTY);
        assertThat(kept()).hasBinaryContent(content);
    }

    private Path kept() throws IOException {
        try (Stream<Path> files = Files.list(folder)) {
            return files.filter(file -> file.toString().contains("state.unread-"))
                    .findFirst()
                    .orElseThrow();
        }
    }

    @ParameterizedTest
    @ValueSource(doubles = {NEGATIVE_INFINITY, POSITIVE_INFINITY, NaN, -0.0, 2e23, Double.MIN_VALUE, Double.MAX_VALUE})
    void everyNumberComesBack(double number) throws IOException {
        SavedState saved = saved(number, new Value.Amount(number), number, 1 / 3.0);
        save(saved);
        assertThat(load()).isEqualTo(saved);
    }

    @Test
    void everyKindOfValueComesBack() throws IOException {
        for (Value value : List.of(
                new Value.Flag(false),
                new Value.Moment(NOON),
                new Value.Text(ODD),
                new Value.Text("NaN"),
                new Value.Text(NOON.toString()),
                Value.of(List.of()),
                Value.of(List.of(new Value.Amount(1), new Value.Amount(2))))) {
            save(saved(0, value, 1));
            assertThat(load()).isEqualTo(saved(0, value, 1));
        }
        save(SavedState.EMPTY);
        assertThat(load()).isEqualTo(SavedState.EMPTY);
        assertThat(notices).isEmpty();
    }

    @Test
    void aWeekOfQuarterHoursTakesNoMoreLinesThanOne() throws IOException {
        List<String> lines = Files.readAllLines(save(saved(0, new Value.Moment(NOON), 1)));
        assertThat(lines).contains("  \"format\" : 2,");
        assertThat(Files.readAllLines(save(saved(0, new Value.Moment(NOON), new double[672]))))
                .hasSameSizeAs(lines);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
        (?s).+ | {"format": 3, "plan": []} | a newer Fahrplan
        7.5 | 7.6 | checksum is wrong
        (?s)"measurements".* | "measu | damaged
        (?s).+ | `` | damaged
        (?s).+ | [] | damaged
        """)
    void aChangedFileIsSetAside(String pattern, String replacement, String why) throws IOException {
        Path file = save(saved(0, new Value.Amount(1), 7.5, 8));
        Files.writeString(file, Files.readString(file).replaceFirst(pattern, replacement));
        assertSetAside(file, why);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        7.5, 8.0 | 7.5
        7.5, 8.0 | 7.5, 8.0, 9.0
        7.5, 8.0 | 7.5, null
        7.5, 8.0 | 7.5, true
        1.0, 1.0, 1.0 | 1.0, 1.0
        1.0, 1.0, 1.0 | 1.0, 1.0, "soon"
        1.0, 1.0, 1.0 | 1.0, 1.0, {}
        "nbsOfTimeUnits" : 2 | "nbsOfTimeUnits" : 2000000000
        0.3333333333333333 | 0
        0.3333333333333333 | 1e300
        "made" : "2026 | "made" : "+999992026
        Europe/Berlin | Europe/Atlantis
        "SWITCH" | "LEVER"
            "kWh" | "cal"
        """)
    void jsonOfTheWrongShapeIsDamaged(String text, String replacement) throws IOException {
        Path file = withoutChecksum();
        Files.writeString(file, Files.readString(file).replace(text, replacement));
        assertSetAside(file, "damaged");
    }

    @Test
    void noFieldMayBeMissing() throws IOException {
        Path file = withoutChecksum();
        String whole = Files.readString(file);
        List<MatchResult> fields = Pattern.compile("\"(?!tank|charge|flame)\\w+\" :")
                .matcher(whole)
                .results()
                .toList();
        assertThat(fields).hasSizeGreaterThan(40);
        for (MatchResult field : fields) {
            Files.writeString(file, whole.substring(0, field.start()) + "\"other\" :" + whole.substring(field.end()));
            assertThat(load()).as(field.group()).isEqualTo(SavedState.EMPTY);
        }
        assertThat(notices).hasSameSizeAs(fields).allMatch(notice -> notice.contains("damaged"));
    }

    private Path withoutChecksum() throws IOException {
        SavedState saved = saved(0, new Value.Amount(1), 7.5, 8);
        Path file = save(saved);
        Files.writeString(file, Files.readString(file).replaceFirst("\"checksum\".*", ""));
        assertThat(load()).isEqualTo(saved);
        return file;
    }

    @Test
    void theBinaryFileGoesOnlyOnceTheJsonIsSaved() throws IOException {
        Path binary = Files.copy(RELEASED, folder.resolve("state"));
        StateFile file = new StateFile(folder);
        SavedState saved = file.load(notices::add);
        Path obstacle = Files.createDirectory(folder.resolve("state.json"));
        assertThatThrownBy(() -> file.save(saved)).hasMessageContaining("Cannot save the state");
        assertThat(binary).hasSameBinaryContentAs(RELEASED);

        Files.delete(obstacle);
        file.save(saved);
        assertThat(folder.toFile().list()).containsExactly("state.json");
        assertThat(saved.adopted()).isNotNull();
        assertThat(load()).isEqualTo(saved);
    }

    @ParameterizedTest
    @CsvSource({"0, does not begin with", "300, damaged"})
    void aDamagedBinaryFileIsSetAside(int place, String why) throws IOException {
        byte[] bytes = Files.readAllBytes(RELEASED);
        bytes[place] ^= 1;
        assertSetAside(Files.write(folder.resolve("state"), bytes), why);
    }

    @ParameterizedTest
    @CsvSource({"state, false", "state.json, true"})
    void ofTwoFilesTheOlderIsSetAside(String older, boolean binaryIsRead) throws IOException {
        save(SavedState.EMPTY);
        Files.copy(RELEASED, folder.resolve("state"));
        byte[] content =
                Files.readAllBytes(Files.setLastModifiedTime(folder.resolve(older), FileTime.fromMillis(1000)));
        StateFile file = new StateFile(folder);
        SavedState saved = file.load(notices::add);
        assertThat(saved.adopted() != null).isEqualTo(binaryIsRead);
        file.save(saved);
        assertThat(kept()).hasBinaryContent(content);
    }
}
