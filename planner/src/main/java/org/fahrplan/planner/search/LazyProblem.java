package org.fahrplan.planner.search;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.fahrplan.api.assembly.EitherOr;
import org.fahrplan.api.solver.Problem;
import org.fahrplan.planner.solve.Problems;

/** A problem without its either/or rules, but for those that a solution has broken. Columns keep their places. */
final class LazyProblem {
    private static final double FLOWING = 1e-7;

    /** Enforced in one unit, a rule is apt to be dodged in the next. */
    private static final int NEIGHBOURS = 12;

    private final Problem problem;
    private final List<EitherOr> all;
    private final Set<EitherOr> enforced = Collections.newSetFromMap(new IdentityHashMap<>());
    private final Set<String> brokenBefore = new HashSet<>();

    LazyProblem(Problem problem, List<EitherOr> all) {
        this.problem = problem;
        this.all = all;
    }

    /** Its optimum is a bound on the whole problem's. */
    Problem relaxed() {
        List<Problem.Column> columns = new ArrayList<>(problem.columns());
        BitSet dropped = new BitSet();
        for (EitherOr rule : all) {
            if (!enforced.contains(rule)) {
                columns.set(rule.column(), Problems.fixed(columns.get(rule.column()), 0));
                rule.rows().forEach(dropped::set);
            }
        }
        List<Problem.Row> rows = IntStream.range(0, problem.rows().size())
                .filter(i -> !dropped.get(i))
                .mapToObj(problem.rows()::get)
                .toList();
        return new Problem(columns, rows, problem.constant());
    }

    /** A solution of the whole problem as one of the relaxed. */
    double[] relax(double[] values) {
        double[] relaxed = values.clone();
        all.stream().filter(rule -> !enforced.contains(rule)).forEach(rule -> relaxed[rule.column()] = 0);
        return relaxed;
    }

    boolean breaksAny(double[] values) {
        return all.stream().anyMatch(rule -> broken(rule, values));
    }

    /** A solution of the relaxed problem with the missing binaries set for the larger of each two powers. */
    double[] complete(double[] values) {
        double[] whole = values.clone();
        all.stream()
                .filter(rule -> !enforced.contains(rule))
                .forEach(rule -> whole[rule.column()] =
                        rule.first().value(values) > rule.second().value(values) ? 1 : 0);
        return whole;
    }

    /** Enforces what these values break: nearby the first time, and throughout the second. */
    void enforce(double[] values) {
        Map<String, BitSet> units = new HashMap<>();
        for (EitherOr rule : all) {
            if (broken(rule, values)) {
                units.computeIfAbsent(rule.rule(), key -> new BitSet())
                        .set(Math.max(0, rule.unit() - NEIGHBOURS), rule.unit() + NEIGHBOURS + 1);
            }
        }
        for (EitherOr rule : all) {
            BitSet near = units.get(rule.rule());
            if (near != null && (near.get(rule.unit()) || brokenBefore.contains(rule.rule()))) {
                enforced.add(rule);
            }
        }
        brokenBefore.addAll(units.keySet());
    }

    /** The whole problem with the plants switched as in these values, and only the either/or rules left to decide. */
    Problem switchedAs(double[] values) {
        List<Problem.Column> columns =
                new ArrayList<>(Problems.withIntegersAt(problem, values).columns());
        all.forEach(rule -> columns.set(rule.column(), problem.columns().get(rule.column())));
        return new Problem(columns, problem.rows(), problem.constant());
    }

    private boolean broken(EitherOr rule, double[] values) {
        return !enforced.contains(rule)
                && Math.min(rule.first().value(values), rule.second().value(values)) > FLOWING;
    }
}
