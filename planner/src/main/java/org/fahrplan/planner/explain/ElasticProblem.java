package org.fahrplan.planner.explain;

import static org.fahrplan.api.component.Quantity.ENERGY;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import org.fahrplan.api.assembly.ConstraintRows;
import org.fahrplan.api.assembly.RelaxableRow;
import org.fahrplan.api.component.Expression;
import org.fahrplan.api.component.Horizon;
import org.fahrplan.api.solver.Problem;

/** A problem whose rows may give way. The slack columns follow the problem's own, which keep their places. */
final class ElasticProblem {
    /** Less than this is a solver's rounding. */
    private static final double NOTHING = 1e-6;

    /** A store could spread a shortage anywhere. Early ones count a little more, so it shows when the store runs out. */
    private static final double EARLY = 0.01;

    /** A missed target is one number, and so plainer than a shortage that builds up to it. */
    private static final double AIM_WHEN_EXPLAINING = 0.1;

    /** Occupants come before a store's final level, even at the price of the store's losses. */
    private static final double AIM_WHEN_PLANNING = 0.5;

    private final Problem hard;
    private final List<Slack> slacks;
    private final List<Problem.Row> rows;

    private ElasticProblem(Problem hard, List<Slack> slacks) {
        this.hard = hard;
        this.slacks = slacks;
        rows = new ArrayList<>(hard.rows());
        for (int k = 0; k < slacks.size(); k++) {
            RelaxableRow relaxable = slacks.get(k).relaxable();
            Expression slack = Expression.ofColumn(hard.columns().size() + k);
            rows.set(
                    relaxable.row(),
                    ConstraintRows.plus(
                            rows.get(relaxable.row()), slack.times(slacks.get(k).sign())));
            if (relaxable instanceof RelaxableRow.Need need && need.power().size() > 0) {
                rows.add(ConstraintRows.of("unserved" + k, slack.atMost(need.power())));
            }
        }
    }

    /** Any balance may be short or in surplus, and any aim missed. */
    static ElasticProblem forExplaining(Problem hard, List<RelaxableRow> relaxableRows, Horizon horizon) {
        List<Slack> slacks = new ArrayList<>();
        for (RelaxableRow relaxable : relaxableRows) {
            double weight = horizon.hoursPerUnit() * (1 + EARLY * (1 - (double) relaxable.unit() / horizon.units()));
            if (relaxable instanceof RelaxableRow.Balance) {
                slacks.add(new Slack(relaxable, 1, weight));
                slacks.add(new Slack(relaxable, -1, weight * (1 + EARLY)));
            } else if (relaxable instanceof RelaxableRow.Target aim) {
                addAim(slacks, hard, aim, AIM_WHEN_EXPLAINING, horizon);
            }
        }
        return new ElasticProblem(hard, slacks);
    }

    /** Only what a real building can do without: demands may be left unserved, and aims missed. */
    static ElasticProblem forPlanning(Problem hard, List<RelaxableRow> relaxableRows, Horizon horizon) {
        List<Slack> slacks = new ArrayList<>();
        for (RelaxableRow relaxable : relaxableRows) {
            if (relaxable instanceof RelaxableRow.Need) {
                slacks.add(new Slack(relaxable, 1, horizon.hoursPerUnit()));
            } else if (relaxable instanceof RelaxableRow.Target aim) {
                addAim(slacks, hard, aim, AIM_WHEN_PLANNING, horizon);
            }
        }
        return new ElasticProblem(hard, slacks);
    }

    private static void addAim(
            List<Slack> slacks, Problem hard, RelaxableRow.Target aim, double weight, Horizon horizon) {
        // Energy counts as it is; a power or a temperature for as long as it lasts.
        double counted = weight * (aim.target().quantity() == ENERGY ? 1 : horizon.hoursPerUnit());
        if (Double.isFinite(hard.rows().get(aim.row()).lower())) {
            slacks.add(new Slack(aim, 1, counted));
        }
        if (Double.isFinite(hard.rows().get(aim.row()).upper())) {
            slacks.add(new Slack(aim, -1, counted));
        }
    }

    /** Minimises the shortfall, whatever it costs. */
    Problem leastShortfall() {
        List<Problem.Column> columns = new ArrayList<>(hard.withoutObjective().columns());
        slacks.forEach(slack -> columns.add(column(slack, columns.size(), slack.weight())));
        return new Problem(columns, rows, 0);
    }

    /** Minimises the cost among the schedules that fall short by no more than this one. */
    Problem cheapestAsGoodAs(double[] values) {
        List<Problem.Column> columns = new ArrayList<>(hard.columns());
        List<Expression> shortfall = new ArrayList<>();
        for (Slack slack : slacks) {
            shortfall.add(Expression.ofColumn(columns.size()).times(slack.weight()));
            columns.add(column(slack, columns.size(), 0));
        }
        Expression total = Expression.sum(shortfall);
        List<Problem.Row> limited = new ArrayList<>(rows);
        limited.add(ConstraintRows.of("shortfall", total.atMost(total.value(values))));
        return new Problem(columns, limited, hard.constant());
    }

    private static Problem.Column column(Slack slack, int index, double cost) {
        double upper = slack.relaxable() instanceof RelaxableRow.Need need
                        && need.power().size() == 0
                ? need.power().constant()
                : Double.POSITIVE_INFINITY;
        return new Problem.Column("slack" + index, 0, upper, cost, false);
    }

    /** The values of the problem's own columns. */
    double[] own(double[] values) {
        return Arrays.copyOf(values, hard.columns().size());
    }

    /** The slacks that a solution needs, in the order of time. */
    List<Slack.Used> used(double[] values) {
        double[] own = own(values);
        List<Slack.Used> used = new ArrayList<>();
        for (int k = 0; k < slacks.size(); k++) {
            Slack slack = slacks.get(k);
            double amount = values[own.length + k];
            if (slack.relaxable() instanceof RelaxableRow.Target) {
                // An inequality's slack may be larger than it needs to be.
                Problem.Row row = hard.rows().get(slack.relaxable().row());
                amount = slack.sign() > 0 ? row.lower() - row.activity(own) : row.activity(own) - row.upper();
            }
            if (amount > NOTHING) {
                used.add(new Slack.Used(slack, amount));
            }
        }
        used.sort(Comparator.comparingInt(item -> item.relaxable().unit()));
        return used;
    }
}
