package org.fahrplan.cli.text;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.DoubleStream;
import org.junit.jupiter.api.Test;

class FiguresTest {
    @Test
    void theGapIsRelativeToTheCostOfEitherSign() {
        assertThat(Figures.describeGap(200, 190)).isEqualTo("gap 5.00 %");
        assertThat(Figures.describeGap(-200, -210)).isEqualTo("gap 5.00 %");
        assertThat(Figures.describeGap(0, 0)).isEqualTo("gap 0.00 %");
        assertThat(Figures.describeGap(0, -1)).isEqualTo("gap unknown");
        assertThat(Figures.describeGap(5, Double.NEGATIVE_INFINITY)).isEqualTo("gap unknown");
    }

    @Test
    void smallAmountsStayVisible() {
        assertThat(DoubleStream.of(513, 0.0171, -1e-12).mapToObj(Figures::amount))
                .containsExactly("513.00", "0.0171", "0.00");
    }
}
