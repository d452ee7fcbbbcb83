package org.fahrplan.series;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.fahrplan.series.SeriesSpec.inline;

import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.fahrplan.api.component.Quantity;
import org.fahrplan.api.plan.Units;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SeriesTest {
    @Test
    void needsExactlyOneSource() {
        inline(" \n").isRefused(1, "no values");
        inline("1").with(e -> e.attributes.value = 1.0).isRefused(1, "value and inline values");
        inline("1").with(e -> e.attributes.fileName = "a.h5").isRefused(1, "fileName and inline values");
        inline("1").with(e -> e.attributes.dataSetPath = "/a").isRefused(1, "needs a fileName");
    }

    @Test
    void readsInlineValues() throws Exception {
        assertThat(inline("\n 1.5\t-2e1\u00a0.5 +3. ").values(4)).containsExactly(1.5, -20, 0.5, 3);
    }

    @ParameterizedTest
    @ValueSource(strings = {"1,5", "1d", "0x10", "-", "kW"})
    void refusesWhatIsNoDecimal(String word) {
        inline("1 " + word).isRefused(2, "Inline value 2", word);
    }

    @Test
    void scalesAndAddsInTheRootsUnits() throws Exception {
        SeriesSpec price = new SeriesSpec().with(e -> {
            e.quantity = Quantity.ENERGY_PRICE;
            e.root = new Units("kW", "kWh", "EUR", "EUR/kWh");
            e.unit = "EUR/MWh";
            e.attributes.value = 100.0;
            e.attributes.scale = 1.19;
            e.attributes.add = 0.185;
        });
        assertThat(price.values(2)).containsExactly(new double[] {30.4, 30.4}, within(1e-12));
    }

    @Test
    void theElementsUnitComesBeforeTheInheritedOne() throws Exception {
        SeriesSpec power = inline("2000").with(e -> e.inherited = new Units("W", "kWh", "ct", "ct/kWh"));
        assertThat(power.values(1)).containsExactly(2);
        assertThat(power.with(e -> e.unit = "kW").values(1)).containsExactly(2000);
    }

    @Test
    void takesTheTimeWeightedMean() throws Exception {
        assertThat(inline("9 1 2")
                        .with(e -> e.attributes.offset = 1)
                        .with(e -> e.attributes.hoursPerValue = 0.5)
                        .values(3))
                .containsExactly(1, 1, 2);
        assertThat(inline("1 2 6 3 3 3")
                        .with(e -> e.attributes.hoursPerValue = 0.08333)
                        .values(2))
                .containsExactly(new double[] {3, 3}, within(1e-12));
        assertThat(inline("10 20").with(e -> e.attributes.hoursPerValue = 0.4).values(3))
                .containsExactly(new double[] {10, 14, 20}, within(1e-12));
    }

    @Test
    void meansAgreeWithAveragingMinuteByMinute() throws Exception {
        Random random = new Random(1);
        for (int round = 0; round < 300; round++) {
            int minutes = 1 + random.nextInt(90);
            int units = 1 + random.nextInt(30);
            int[] values =
                    random.ints((units * 15 + minutes - 1) / minutes, -50, 50).toArray();
            double[] expected = new double[units];
            for (int minute = 0; minute < units * 15; minute++) {
                expected[minute / 15] += values[minute / minutes] / 15.0;
            }
            String text = IntStream.of(values).mapToObj(Integer::toString).collect(Collectors.joining(" "));
            assertThat(inline(text)
                            .with(e -> e.attributes.hoursPerValue = minutes / 60.0)
                            .values(units))
                    .containsExactly(expected, within(1e-9));
        }
    }

    @Test
    void tooFewValuesAreAnErrorWithAHint() {
        inline("1 ".repeat(92)).isRefused(96, "92 values", "96 time units", "clocks change", "nbsOfTimeUnits=\"92\"");
        inline("1 ".repeat(24)).isRefused(96, "hoursPerValue=\"1\"");
        inline("1 2").with(e -> e.attributes.offset = Integer.MAX_VALUE).isRefused(2, "after the offset");
        inline("1 2").with(e -> e.attributes.hoursPerValue = 1e-320).isRefused(2, "has 2 values");
        assertThatThrownBy(() -> inline("1 ".repeat(95)).read(96)).hasMessageEndingWith("96 time units.");
    }

    @Test
    void warnsOfASurplusUnlessItIsMeant() throws Exception {
        assertThat(inline("1 2 3").read(2).warnings())
                .singleElement()
                .asString()
                .contains("3 values", "2 time units");
        assertThat(inline("1 2 3").with(e -> e.attributes.offset = 0).read(2).warnings())
                .isEmpty();
    }

    @Test
    void aGapMattersOnlyInsideTheHorizon() throws Exception {
        SeriesSpec series = inline("NaN 1 2 INF").with(e -> e.attributes.offset = 1);
        assertThat(series.values(2)).containsExactly(1, 2);
        series.isRefused(3, "00:30 on 2025-01-15", "value 4");
    }

    @Test
    void refusesSenselessAttributes() {
        inline("1").with(e -> e.attributes.offset = -1).isRefused(1, "offset");
        inline("1").with(e -> e.attributes.hoursPerValue = 0.0).isRefused(1, "hoursPerValue");
        inline("1").with(e -> e.attributes.scale = Double.NaN).isRefused(1, "scale");
        inline("").with(e -> e.attributes.value = Double.NaN).isRefused(1, "value is NaN");
        inline("1e300").with(e -> e.attributes.scale = 1e300).isRefused(1, "too large");
    }
}
