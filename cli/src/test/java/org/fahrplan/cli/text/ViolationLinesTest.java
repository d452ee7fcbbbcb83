package org.fahrplan.cli.text;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.ZonedDateTime;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.fahrplan.api.component.Horizon;
import org.fahrplan.api.plan.Violation;
import org.junit.jupiter.api.Test;

class ViolationLinesTest {
    private static final Horizon HORIZON = new Horizon(96, 0.25, ZonedDateTime.parse("2025-01-15T00:00Z"), false);

    private static Violation at(String rule, int unit) {
        return new Violation("pump", rule, HORIZON.iso(unit * 0.25), unit, "kW", rule + " " + unit);
    }

    @Test
    void foldsConsecutiveUnitsOfOneRule() {
        assertThat(ViolationLines.lines(HORIZON, List.of(at("a", 1), at("b", 2), at("a", 2), at("a", 3), at("a", 5))))
                .containsExactly("a 1", "  It stays broken until 01:00 on 2025-01-15, by up to 3 kW.", "a 5", "b 2");
    }

    @Test
    void aRuleThatIsBrokenOftenHidesNoOther() {
        Stream<Violation> often = IntStream.range(0, 40).mapToObj(t -> at("a", 2 * t));
        assertThat(ViolationLines.lines(
                        HORIZON, Stream.concat(often, Stream.of(at("b", 0))).toList()))
                .hasSize(12)
                .endsWith(
                        "  It is broken again until 19:45 on 2025-01-15, by up to 78 kW; --json lists each time.",
                        "b 0");
    }
}
