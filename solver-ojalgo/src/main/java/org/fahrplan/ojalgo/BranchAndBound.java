package org.fahrplan.ojalgo;

import java.util.ArrayDeque;
import java.util.BitSet;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.PriorityQueue;
import java.util.Queue;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.fahrplan.api.solver.Problem;
import org.fahrplan.api.solver.Search;
import org.fahrplan.api.solver.Settings;
import org.fahrplan.api.solver.Solution;
import org.fahrplan.api.solver.Solution.Status;
import org.fahrplan.ojalgo.Relaxation.Verdict;
import org.jspecify.annotations.Nullable;

/**
 * One solve. It dives from the open node with the least bound, and now and then searches around the best solution.
 * Nothing but its end depends on the clock, so equal problems get equal answers.
 */
final class BranchAndBound {
    private static final double INFINITE = Double.POSITIVE_INFINITY;
    private static final double WHOLE = 1e-6;
    private static final int NODES_PER_ROUND = 200;
    private static final int NEIGHBOURHOODS_PER_ROUND = 8;

    /** Its parent's box with a column moved from a fractional value up or down; a root has no parent. */
    private record Node(
            @Nullable Node parent, int column, double from, boolean up, double bound, long number, boolean doubted) {
        Node withDoubt() {
            return new Node(parent, column, from, up, bound, number, true);
        }

        double to() {
            return up ? Math.ceil(from) : Math.floor(from);
        }
    }

    private final Problem problem;
    private final Settings settings;
    private final Search search;
    private final Relaxation relaxation;
    private final Propagator propagator;
    private final PseudoCosts pseudoCosts;
    private final int[] integers;
    private final SplittableRandom random = new SplittableRandom(0);
    private double[] best = new double[0];
    private double objective = INFINITE;
    private long nodes;
    private boolean unbounded;
    /** The share of the integers that a search around the best solution leaves free. */
    private double freedom = 0.2;

    BranchAndBound(Problem problem, Settings settings, Search search) {
        this.problem = problem;
        this.settings = settings;
        this.search = search;
        relaxation = new Relaxation(problem, search);
        propagator = new Propagator(problem);
        pseudoCosts = new PseudoCosts(problem.columns().size());
        integers = IntStream.range(0, problem.columns().size())
                .filter(j -> problem.columns().get(j).integer())
                .toArray();
    }

    Solution solve() {
        settings.feasibleStart(problem).ifPresent(this::keep);
        Tree tree = new Tree(new Box(problem));
        while (!tree.open.isEmpty() && !search.stopped() && !unbounded) {
            long until = nodes + NODES_PER_ROUND;
            while (nodes < until && tree.dive()) {
                search.report(objective, tree.bound());
            }
            if (objective < INFINITE && !tree.open.isEmpty()) {
                until = nodes + 3 * NODES_PER_ROUND;
                for (int tries = 0; tries < NEIGHBOURHOODS_PER_ROUND && nodes < until; tries++) {
                    searchAroundBest(tree.root);
                }
            }
        }
        if (unbounded) {
            return new BranchAndBound(problem.withoutObjective(), settings, search)
                    .solve()
                    .unboundedIfFound();
        }
        double bound = tree.bound();
        if (objective < INFINITE) {
            Status status = settings.proves(objective, bound) ? Status.OPTIMAL : Status.FEASIBLE;
            return Solution.of(status, best, objective, bound);
        }
        return bound == INFINITE
                ? Solution.none(Status.INFEASIBLE)
                : new Solution(Status.UNSOLVED, List.of(), INFINITE, bound);
    }

    /** Frees the integers of a few linked rows, holds the others at their best values, and searches briefly. */
    private void searchAroundBest(Box root) {
        BitSet free = propagator.neighbours(integers[random.nextInt(integers.length)], freedom);
        Box box = new Box(root);
        for (int j : integers) {
            if (!free.get(j)) {
                box.lower[j] = Math.rint(best[j]);
                box.upper[j] = box.lower[j];
            }
        }
        Tree tree = new Tree(box);
        long until = nodes + NODES_PER_ROUND;
        boolean more = true;
        while (more && nodes < until) {
            // Nothing is proven here, so a doubt is not worth settling.
            tree.open.removeIf(Node::doubted);
            more = tree.dive();
        }
        freedom = Math.max(0.02, Math.min(0.9, freedom * (more ? 0.9 : 1.15)));
    }

    private void keep(double[] values) {
        double candidate = problem.objective(values);
        if (candidate < objective) {
            best = values;
            objective = candidate;
        }
    }

    /** Keeps the values with their integers rounded, if that breaks no row. */
    private boolean keepRounded(double[] values) {
        double[] rounded = values.clone();
        for (int j : integers) {
            rounded[j] = Math.rint(rounded[j]) + 0.0;
        }
        boolean feasible = problem.violation(rounded, WHOLE / 10).isEmpty();
        if (feasible) {
            keep(rounded);
        }
        return feasible;
    }

    /** The search of one box. */
    private final class Tree {
        private final Box root;
        private final Queue<Node> open =
                new PriorityQueue<>(Comparator.comparingDouble(Node::bound).thenComparingLong(node -> -node.number()));
        /** The least bound of the nodes given up: within the gap, or beyond the simplex method. */
        private double abandoned = INFINITE;

        Tree(Box root) {
            this.root = root;
            propagator.touchAll();
            if (propagator.narrow(root)) {
                open.add(new Node(null, -1, 0, false, -INFINITE, nodes++, false));
            }
        }

        double bound() {
            return Math.min(
                    Math.min(objective, abandoned),
                    open.isEmpty() ? INFINITE : open.element().bound());
        }

        /** Goes down from the best open node, backing up at dead ends; false if there is nothing more to do. */
        boolean dive() {
            if (open.isEmpty() || search.stopped() || unbounded) {
                return false;
            }
            Deque<Node> path = new ArrayDeque<>(List.of(open.remove()));
            double before = objective;
            int deadEnds = objective < INFINITE ? 3 : NODES_PER_ROUND;
            while (!path.isEmpty() && deadEnds-- > 0 && objective == before && !search.stopped()) {
                Box box = new Box(root);
                for (Node node = path.peek(); node != null; node = node.parent()) {
                    apply(node, box);
                }
                while (branch(path.pop(), box, path) && !search.stopped()) {
                    apply(path.element(), box);
                }
            }
            open.addAll(path);
            return true;
        }

        private void apply(Node node, Box box) {
            if (node.parent() != null) {
                box.narrow(node.column(), node.up() ? node.to() : -INFINITE, node.up() ? INFINITE : node.to());
                propagator.touch(node.column());
            }
        }

        /** Settles a node, or pushes its two children and returns true. */
        private boolean branch(Node node, Box box, Deque<Node> path) {
            if (pruned(node.bound()) || !propagator.narrow(box)) {
                return false;
            }
            Verdict verdict = relaxation.solve(box, node.doubted());
            if (verdict == Verdict.DOUBTFUL) {
                // Most such nodes are pruned before the slow proof falls due.
                open.add(node.withDoubt());
                return false;
            }
            if (verdict != Verdict.SOLVED) {
                unbounded |= verdict == Verdict.UNBOUNDED && node.parent() == null;
                return verdict != Verdict.INFEASIBLE && abandon(node.bound());
            }
            double bound = relaxation.objective();
            double[] values = relaxation.values();
            if (node.parent() != null) {
                pseudoCosts.observe(node.column(), node.to() - node.from(), bound - node.bound());
            }
            int column = pseudoCosts.choose(integers, values, WHOLE);
            if (column < 0 && !(keepRounded(values) && pruned(bound))) {
                // A large coefficient makes even a tiny fraction matter.
                column = pseudoCosts.choose(integers, values, 0);
            }
            if (column < 0 || pruned(bound)) {
                return abandon(bound);
            }
            fixByReducedCost(box, objective - bound, column);
            boolean up = values[column] - Math.floor(values[column]) > 0.3;
            path.push(new Node(node, column, values[column], !up, bound, nodes++, false));
            path.push(new Node(node, column, values[column], up, bound, nodes++, false));
            return true;
        }

        /** Holds each integer whose next step would cost more than the best solution leaves room for. */
        private void fixByReducedCost(Box box, double room, int spared) {
            for (int j : integers) {
                double cost = relaxation.reducedCost(j);
                if (j != spared && Math.abs(cost) > room + WHOLE && box.lower[j] < box.upper[j]) {
                    double value = cost > 0 ? box.lower[j] : box.upper[j];
                    box.narrow(j, value, value);
                    propagator.touch(j);
                }
            }
        }

        private boolean pruned(double bound) {
            boolean pruned = settings.proves(objective, bound);
            if (pruned) {
                abandon(bound);
            }
            return pruned;
        }

        private boolean abandon(double bound) {
            abandoned = Math.min(abandoned, bound);
            return false;
        }
    }
}
