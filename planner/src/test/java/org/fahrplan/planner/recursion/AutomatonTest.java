package org.fahrplan.planner.recursion;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.fahrplan.planner.recursion.TimedProblem.OPEN;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.fahrplan.api.solver.Problem;
import org.fahrplan.testtools.Dice;
import org.junit.jupiter.api.Test;

/** The automata of all units accept just the sequences that keep the rows. */
class AutomatonTest {
    private static final int UNITS = 7;

    private static List<Automaton> automata(TimedProblem draft) throws Unsuited {
        List<Automaton> automata = new ArrayList<>();
        Automaton previous = null;
        for (Stage stage : draft.stages()) {
            previous = new Automaton(draft.problem(), draft.units(), automata.size(), stage, previous);
            automata.add(previous);
        }
        return automata;
    }

    /** What the logical columns cost along a sequence, which has one bit for each unit; empty if it is not accepted. */
    private static Optional<Double> walk(List<Automaton> automata, int sequence) {
        int state = 0;
        double cost = 0;
        for (int t = 0; t < automata.size(); t++) {
            int seen = (sequence >> t) & automata.get(t).seen();
            Optional<Automaton.Move> move = automata.get(t).moves().get(state).stream()
                    .filter(each -> each.switches() == seen)
                    .findAny();
            if (move.isEmpty()) {
                return Optional.empty();
            }
            state = move.get().next();
            cost += move.get().cost();
        }
        return Optional.of(cost);
    }

    @Test
    void agreesWithRandomRowsOnEverySequence() throws Unsuited {
        int accepted = 0;
        for (int seed = 0; seed < 40; seed++) {
            Dice dice = new Dice(seed);
            TimedProblem draft = new TimedProblem(UNITS);
            IntStream.range(0, UNITS).forEach(t -> draft.binary(t, 0));
            for (int row = dice.between(1, 4); row > 0; row--) {
                Map<Integer, Double> terms = new HashMap<>();
                IntStream.range(0, 4).forEach(k -> terms.put(dice.between(0, UNITS - 1), dice.oneOf(-2, -1, 1, 1.5)));
                draft.row(dice.oneOf(-OPEN, -1, 0), dice.oneOf(0, 1, 2, OPEN), terms);
            }
            Problem problem = draft.problem();
            List<Automaton> automata = automata(draft);

            for (int sequence = 0; sequence < 1 << UNITS; sequence++) {
                int bits = sequence;
                double[] values = IntStream.range(0, UNITS)
                        .mapToDouble(t -> (bits >> t) & 1)
                        .toArray();
                boolean allowed = problem.violation(values, 1e-9).isEmpty();
                assertThat(walk(automata, sequence).isPresent())
                        .as("seed %d, sequence %d", seed, sequence)
                        .isEqualTo(allowed);
                accepted += allowed ? 1 : 0;
            }
        }
        assertThat(accepted).as("of 5120 sequences").isBetween(1000, 4000);
    }

    @Test
    void settlesAndPricesTheStarts() throws Unsuited {
        TimedProblem draft = new TimedProblem(UNITS);
        IntStream.range(0, UNITS).forEach(t -> draft.binary(t, 0));
        for (int t = 1; t < UNITS; t++) {
            int start = draft.real(t, 0, 1, 3);
            draft.row(0, OPEN, Map.of(start, 1.0, t, -1.0, t - 1, 1.0));
            draft.row(-OPEN, 0, Map.of(start, 1.0, t, -1.0));
            draft.row(-OPEN, 1, Map.of(start, 1.0, t - 1, 1.0));
        }
        List<Automaton> automata = automata(draft);

        for (int sequence = 0; sequence < 1 << UNITS; sequence++) {
            assertThat(walk(automata, sequence)).contains(3.0 * Integer.bitCount((sequence >> 1) & ~sequence));
        }
    }

    @Test
    void forgetsAPastThatCanNoLongerBreakARow() throws Unsuited {
        TimedProblem draft = new TimedProblem(UNITS);
        Map<Integer, Double> all = new HashMap<>();
        IntStream.range(0, UNITS).forEach(t -> all.put(draft.binary(t, 0), 1.0));
        draft.row(1, OPEN, all);

        // It has been on, or not yet. How often does not matter.
        assertThat(automata(draft)).map(Automaton::nextStates).containsExactly(2, 2, 2, 2, 2, 2, 1);
    }

    @Test
    void declinesARowThatRemembersEverySequence() {
        TimedProblem draft = new TimedProblem(12);
        Map<Integer, Double> digits = new HashMap<>();
        IntStream.range(0, 12).forEach(t -> digits.put(draft.binary(t, 0), (double) (1 << t)));
        draft.row(2000, 2000, digits);

        assertThatThrownBy(() -> automata(draft)).isInstanceOf(Unsuited.class).hasMessage("too many states");
    }
}
