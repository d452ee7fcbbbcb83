package org.fahrplan.core.speed;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.fahrplan.api.solver.Problem;
import org.fahrplan.core.solve.Answer;
import org.fahrplan.core.solve.Budget;
import org.fahrplan.core.solve.Problems;
import org.fahrplan.core.solve.Relay;

/**
 * A bound for a long horizon, in time linear in it, by Lagrangian decomposition. Each segment gets copies of the earlier
 * columns that its rows see, and buys them from their owner at a price. Whatever the prices, the payments cancel in a
 * real schedule, so the segments' optima add up to a true bound. Shadow prices make it a close one.
 */
final class Segments {
    private static final int LENGTH = 96;

    /** How far to either side of a boundary the shadow prices are worked out. */
    private static final int REACH = 48;

    /** The share of the gap that the segments' own searches may use up. */
    private static final double GAP_SHARE = 0.1;

    private static final int THREADS = 2;

    private final Timeline timeline;
    private final Problem problem;
    private final double[] values;
    private final Relay relay;
    private final Budget budget;
    private final int count;

    /** The values are a solution, near which the prices are sought. */
    Segments(Timeline timeline, double[] values, Relay relay, Budget budget) {
        this.timeline = timeline;
        this.problem = timeline.problem();
        this.values = values;
        this.relay = relay;
        this.budget = budget;
        count = Math.max(2, Math.round((float) timeline.count() / LENGTH));
    }

    double bound() {
        List<Map<Integer, Double>> bought = inParallel(this::prices);
        shareTimeless(bought);
        Map<Integer, Double> sold = new HashMap<>();
        bought.forEach(prices -> prices.forEach((column, price) -> sold.merge(column, price, Double::sum)));
        return problem.constant()
                + inParallel(k -> bound(k, bought.get(k), sold)).stream()
                        .mapToDouble(Double::doubleValue)
                        .sum();
    }

    private int begin(int segment) {
        return (int) ((long) segment * timeline.count() / count);
    }

    /** The price of each column that a segment's rows see, but that it does not own. */
    private Map<Integer, Double> prices(int segment) {
        int begin = begin(segment);
        Map<Integer, Double> shadow = segment == 0 ? Map.of() : shadowPrices(begin);
        Map<Integer, Double> prices = new TreeMap<>();
        for (int i : timeline.rows(begin, begin(segment + 1))) {
            Problem.Row row = problem.rows().get(i);
            for (int k = 0; k < row.size(); k++) {
                if (timeline.unit(row.column(k)) < begin) {
                    prices.merge(row.column(k), shadow.getOrDefault(i, 0.0) * row.coefficient(k), Double::sum);
                }
            }
        }
        return prices;
    }

    private Map<Integer, Double> shadowPrices(int boundary) {
        Cut cut = new Cut();
        timeline.columns(boundary - REACH, boundary + REACH)
                .forEach(j -> cut.take(j, problem.columns().get(j)));
        timeline.rows(boundary - REACH, boundary + REACH + LENGTH)
                .forEach(i -> cut.add(i, problem.rows().get(i), values));
        Answer dual =
                relay.fork().solve(Duals.program(cut.problem(0)), List.of(), budget.part(budget.left() / count, 0));
        Map<Integer, Double> shadow = new HashMap<>();
        for (int i = 0; dual.solution().found() && i < cut.origins().size(); i++) {
            shadow.put(cut.origins().get(i), dual.solution().values().get(i));
        }
        return shadow;
    }

    /** A column of the whole horizon is paid for by the segments in which it binds, as often as it does. */
    private void shareTimeless(List<Map<Integer, Double>> bought) {
        Map<Integer, double[]> binding = new TreeMap<>();
        timeline.timeless().forEach(j -> binding.put(j, new double[count]));
        for (int segment = 0; segment < count; segment++) {
            for (int i : timeline.rows(begin(segment), begin(segment + 1))) {
                Problem.Row row = problem.rows().get(i);
                double activity = row.activity(values);
                for (int k = 0;
                        k < row.size() && Math.min(activity - row.lower(), row.upper() - activity) < 1e-6;
                        k++) {
                    double[] counts = binding.get(row.column(k));
                    if (counts != null) {
                        counts[segment]++;
                    }
                }
            }
        }
        binding.forEach((j, counts) -> {
            double total = Arrays.stream(counts).sum();
            for (int segment = 0; segment < count; segment++) {
                bought.get(segment)
                        .put(j, problem.columns().get(j).cost() * (total == 0 ? 1.0 / count : counts[segment] / total));
            }
        });
    }

    private double bound(int segment, Map<Integer, Double> bought, Map<Integer, Double> sold) {
        int begin = begin(segment);
        Cut cut = new Cut();
        for (int j : timeline.columns(begin, begin(segment + 1))) {
            Problem.Column column = problem.columns().get(j);
            cut.take(j, Problems.priced(column, column.cost() - sold.getOrDefault(j, 0.0)));
        }
        bought.forEach(
                (j, price) -> cut.take(j, Problems.priced(problem.columns().get(j), price)));
        // Earlier rows among the copies alone keep a segment from inventing a past.
        for (int i : timeline.rows(begin - LENGTH, begin(segment + 1))) {
            Problem.Row row = problem.rows().get(i);
            if (IntStream.range(0, row.size()).allMatch(k -> cut.has(row.column(k)))) {
                cut.add(i, row, values);
            }
        }
        // The constant makes the relative gap mean the same amount in every segment.
        double[] start = cut.gather(values);
        double constant =
                Math.abs(problem.objective(values)) / count - cut.problem(0).objective(start);
        Budget part = budget.part(budget.left() / (count - segment + 1), budget.gap() * GAP_SHARE);
        return relay.fork()
                        .solve(cut.problem(constant), Problems.boxed(start), part)
                        .solution()
                        .bound()
                - constant;
    }

    private <T> List<T> inParallel(IntFunction<T> work) {
        ExecutorService threads = Executors.newFixedThreadPool(THREADS);
        try {
            List<CompletableFuture<T>> parts = IntStream.range(0, count)
                    .mapToObj(k -> CompletableFuture.supplyAsync(() -> work.apply(k), threads))
                    .toList();
            return parts.stream().map(CompletableFuture::join).toList();
        } catch (CompletionException e) {
            throw e.getCause() instanceof RuntimeException cause ? cause : e;
        } finally {
            threads.shutdownNow();
        }
    }
}
