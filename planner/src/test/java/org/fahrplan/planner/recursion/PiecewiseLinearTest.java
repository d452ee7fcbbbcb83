package org.fahrplan.planner.recursion;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.fahrplan.testtools.Dice;
import org.junit.jupiter.api.RepeatedTest;
import org.junit.jupiter.api.RepetitionInfo;

/** Each operation against its definition, on the lower envelope of random segments, which jumps and has gaps. */
class PiecewiseLinearTest {
    private static final double UNDEFINED = Double.POSITIVE_INFINITY;
    private static final int SEEDS = 15;

    private final Dice dice;
    private final List<CostPiece> segments;
    private final PiecewiseLinear curve;

    PiecewiseLinearTest(RepetitionInfo repetition) {
        dice = new Dice(repetition.getCurrentRepetition());
        segments = Stream.generate(() -> segment(1)).limit(dice.between(2, 9)).toList();
        curve = segments.stream()
                .map(each ->
                        PiecewiseLinear.zero(each.from(), each.to()).mapped(-99, 99, 1, 0, each.cost(0), each.slope()))
                .reduce(PiecewiseLinear.NOWHERE, PiecewiseLinear::min);
    }

    private CostPiece segment(int leastWidth) {
        int from = dice.between(-8, 6);
        return new CostPiece(
                from, from + dice.between(leastWidth, 5), dice.between(-5, 5), dice.between(-6, 6) / 2.0, 0);
    }

    private double envelope(double x) {
        return segments.stream()
                .filter(each -> each.from() <= x && x <= each.to())
                .mapToDouble(each -> each.cost(x))
                .min()
                .orElse(UNDEFINED);
    }

    private static double at(PiecewiseLinear curve, double x) {
        int piece = curve.find(x);
        return piece < curve.size() && curve.from(piece) <= x ? curve.value(piece, x) : UNDEFINED;
    }

    /** None of them is a whole or a half, where a curve may jump. */
    private static double[] samples() {
        return IntStream.range(-200, 200).mapToDouble(k -> k / 8.0 + 0.01).toArray();
    }

    private static void assertFollows(PiecewiseLinear curve, DoubleUnaryOperator definition) {
        for (double x : samples()) {
            assertThat(at(curve, x)).as("at %s", x).isCloseTo(definition.applyAsDouble(x), within(1e-9));
        }
    }

    @RepeatedTest(SEEDS)
    void minIsTheLowerEnvelope() {
        assertFollows(curve, this::envelope);
        assertThat(curve.least())
                .isCloseTo(
                        segments.stream()
                                .mapToDouble(each -> Math.min(each.costAtFrom(), each.cost(each.to())))
                                .min()
                                .orElseThrow(),
                        within(1e-9));
    }

    @RepeatedTest(SEEDS)
    void mappedCutsTiltsAndMovesIt() {
        double factor = dice.oneOf(-2, -1, 0.5, 2);

        assertFollows(curve.mapped(-4, 5, factor, 3, 7, 1.5), y -> {
            double x = (y - 3) / factor;
            return x < -4 || x > 5 ? UNDEFINED : envelope(x) + 7 + 1.5 * x;
        });
    }

    @RepeatedTest(SEEDS)
    void convolvedTakesTheBestFlow() {
        CostPiece option = segment(0);

        // All corners are whole numbers, so the best flow is whole, or leaves a whole number.
        assertFollows(curve.convolved(option), y -> IntStream.rangeClosed(-20, 20)
                .mapToDouble(k -> Math.min(total(option, k, y - k), total(option, y - k, k)))
                .min()
                .orElseThrow());
    }

    private double total(CostPiece option, double flow, double rest) {
        return flow < option.from() || flow > option.to() ? UNDEFINED : option.cost(flow) + envelope(rest);
    }

    @RepeatedTest(SEEDS)
    void coarseStaysBelowItAndWithinTheTolerance() {
        double tolerance = dice.oneOf(0, 3, 8);
        PiecewiseLinear coarse = curve.coarse(tolerance);

        for (double x : samples()) {
            assertThat(at(coarse, x)).as("at %s", x).isBetween(envelope(x) - tolerance - 1e-9, envelope(x) + 1e-9);
        }
        long gaps = IntStream.range(1, curve.size())
                .filter(i -> curve.from(i) > curve.to(i - 1))
                .count();
        assertThat(curve.coarse(1000).size()).isEqualTo(gaps + 1);
    }
}
