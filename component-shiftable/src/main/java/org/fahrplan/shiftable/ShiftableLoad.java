package org.fahrplan.shiftable;

import static org.fahrplan.api.component.Carrier.ELECTRICITY;
import static org.fahrplan.api.component.Quantity.ENERGY;
import static org.fahrplan.api.component.Quantity.HOURS;
import static org.fahrplan.api.component.Quantity.NUMBER;
import static org.fahrplan.api.component.Quantity.TIME;

import jakarta.xml.bind.annotation.XmlAttribute;
import jakarta.xml.bind.annotation.XmlElement;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.fahrplan.api.component.ComponentType;
import org.fahrplan.api.component.Constraint;
import org.fahrplan.api.component.DataSets;
import org.fahrplan.api.component.Element;
import org.fahrplan.api.component.Expression;
import org.fahrplan.api.component.Horizon;
import org.fahrplan.api.component.Param;
import org.fahrplan.api.component.Profile;
import org.fahrplan.api.component.Replay;
import org.fahrplan.api.component.Review;
import org.fahrplan.api.component.Series;
import org.fahrplan.api.component.SubModel;
import org.fahrplan.api.component.Switching;
import org.fahrplan.api.component.Target;
import org.fahrplan.api.component.Trace;
import org.osgi.service.component.annotations.Component;

/**
 * A programme that cannot pause, to be run once in each of its windows.
 *
 * <pre>
 * power[t] = Σ start[t - k] × the programme's mean over its unit k
 * oneAtATime  starts within one programme's length &lt;= 1
 * starts      start[t] = Σ serves[run][t], over the runs whose window allows t
 * run         Σ serves[run][t] = 1, over all t
 * </pre>
 */
@Component
public final class ShiftableLoad implements ComponentType<Programme, ShiftableLoad.Situation> {
    private static final String START = "start";

    /** A run that is put off should get a price somewhat below the mean. */
    private static final double WORTH_NOW = 0.8;

    @DataSets(flags = START)
    static final class Situation {
        @XmlAttribute
        @Param(
                quantity = TIME,
                state = true,
                doc = "When programmes began that are running or done. Each settles the run"
                        + " whose window it began in, and draws whatever is left of it.")
        List<Double> startedAt = new ArrayList<>();

        @XmlElement(name = "Run")
        @Param(doc = "One run of the programme. One that can still start after the horizon is left to a later plan.")
        List<Run> runs = new ArrayList<>();
    }

    @Override
    public Element<Programme, Situation> element() {
        return Element.of(
                "ShiftableLoad",
                "An appliance, such as a dishwasher, whose start can be chosen.",
                Programme.class,
                Situation.class);
    }

    @Override
    public void review(Programme programme, Situation now, Review review) {
        if (programme.energy() == 0) {
            review.error(programme, "draws nothing: every Step has an electricPower of 0.");
        }
        now.runs.forEach(run -> run.review(programme, review));
        Horizon horizon = review.horizon();
        now.runs.stream()
                .max(Run.BY_DEADLINE)
                .filter(last -> last.latestEnd < 0 && now.startedAt.isEmpty())
                .ifPresent(last -> review.warning(
                        last,
                        "the last latestEnd (" + horizon.describe(last.latestEnd)
                                + ") is before the situation's start, so nothing is run. Is the date right?"));
        List<Double> starts = now.startedAt.stream().sorted().toList();
        for (int i = 0; i < starts.size(); i++) {
            String stated = "startedAt (" + horizon.describe(starts.get(i)) + ")";
            if (starts.get(i) > 0) {
                review.error(
                        now,
                        stated + " is after the situation's start. Use a Run for a programme that is yet to begin.");
            } else if (i > 0 && starts.get(i) < starts.get(i - 1) + programme.hours() - 1e-9) {
                review.error(now, stated + " is before the end of the programme that began before it.");
            }
        }
    }

    @Override
    public void model(Programme programme, Situation now, SubModel model) {
        Horizon horizon = model.horizon();
        int length = horizon.ceil(programme.hours());
        Map<Integer, Expression> served = new HashMap<>();
        List<Run> due = Run.due(now.runs, now.startedAt, programme, horizon, model.unitsAfter());
        int[] inTurn = Run.lastStartsInTurn(due, programme, horizon);
        // Which of two like runs is missed is a matter of choice, so all are due in the last unit.
        int last = horizon.units() - 1;
        for (int r = 0; r < due.size(); r++) {
            Run run = due.get(r);
            boolean pressing = inTurn[r] <= last;
            // One that could wait must end inside the horizon, or its cost would be hidden.
            int latest = Math.min(run.lastStart(programme, horizon), pressing ? last : horizon.units() - length);
            List<Expression> options = new ArrayList<>();
            for (int t = Math.max(0, run.firstStart(horizon)); t <= latest; t++) {
                Expression serves = model.variable("serves" + r, t, 0, 1);
                options.add(serves);
                served.merge(t, serves, Expression::plus);
            }
            Expression runs = Expression.sum(options);
            int inTime = Math.min(options.size(), inTurn[r] + 1 - Math.max(0, run.firstStart(horizon)));
            Constraint done = runs.times(programme.energy()).atLeast(programme.energy());
            if (run.lastStart(programme, horizon) <= last) {
                model.targets("run", last, done, new Target("for the run that must end", ENERGY, run.latestEnd));
            } else if (pressing && inTime > 0) {
                model.wishesFirmly(
                        "inTurn" + r,
                        last,
                        Expression.sum(options.subList(0, inTime)).atLeast(1));
            } else if (!options.isEmpty()) {
                model.wishes("early" + r, last, done, WORTH_NOW);
            }
            model.requires("runOnce" + r, last, runs.atMost(1));
        }
        Profile start = model.binary(START, served::containsKey);
        served.keySet().stream()
                .sorted()
                .forEach(
                        t -> model.requires("starts", t, start.at(t).equalTo(served.getOrDefault(t, Expression.ZERO))));
        Profile running = Profile.of(horizon.units(), t -> start.sum(t - length + 1, t + 1))
                .plus(programme.running(now.startedAt, horizon));
        model.requires("oneAtATime", running.atMost(Series.constant(1)));

        double[] means = programme.power(List.of(0.0), horizon).toArray(Math.min(length, horizon.units()));
        Profile power = Profile.of(
                horizon.units(),
                t -> Expression.sum(IntStream.range(0, Math.min(length, t + 1))
                        .mapToObj(k -> start.at(t - k).times(means[k]))
                        .toList()));
        model.takes(ELECTRICITY, power.plus(programme.power(now.startedAt, horizon)));
        model.reports(START, NUMBER, start);
        model.reports(Switching.ON, NUMBER, running);
    }

    @Override
    public void replay(Programme programme, Situation now, Replay replay) {
        Horizon horizon = replay.horizon();
        Series stated = replay.read(START, NUMBER);
        List<Run> due = new ArrayList<>(Run.due(now.runs, now.startedAt, programme, horizon, replay.unitsAfter()));
        List<Double> starts = new ArrayList<>(now.startedAt.stream().sorted().toList());
        for (int t = 0; t < horizon.units(); t++) {
            replay.equal("start is 0 or 1", t, stated.at(t), stated.at(t) > 0.5 ? 1 : 0, NUMBER);
            if (stated.at(t) > 0.5) {
                double time = t * horizon.hoursPerUnit();
                if (!starts.isEmpty()) {
                    replay.atLeast(
                            "runs do not overlap", t, time - starts.get(starts.size() - 1), programme.hours(), HOURS);
                }
                replay.equal(
                        "a start needs a Run whose window holds it",
                        t,
                        Run.settle(due, time, programme) ? 0 : 1,
                        0,
                        NUMBER);
                starts.add(time);
            }
        }
        due.removeIf(run -> run.lastStart(programme, horizon) >= horizon.units());
        for (Run missed : due) {
            String rule = "the Run that must end at " + horizon.describe(missed.latestEnd);
            replay.atLeast(rule, horizon.units() - 1, 0, programme.energy(), ENERGY);
        }
        replay.takes(ELECTRICITY, programme.power(starts, horizon));
        replay.reports(Switching.ON, NUMBER, programme.running(starts, horizon));
    }

    @Override
    public void carryOver(Programme programme, Situation now, Trace past) {
        Horizon horizon = past.horizon();
        Series start = past.read(START, NUMBER);
        Stream<Double> begun = IntStream.range(0, horizon.units())
                .filter(t -> start.at(t) > 0.5)
                .mapToObj(t -> t * horizon.hoursPerUnit());
        List<Double> all = Stream.concat(now.startedAt.stream(), begun).sorted().toList();
        // A start matters while it draws power, or while it bears on which of the open runs are settled.
        double cut = horizon.hours();
        for (Run run : now.runs.stream().sorted(Run.BY_DEADLINE.reversed()).toList()) {
            cut = run.latestEnd > cut ? Math.min(cut, run.earliestStart) : cut;
        }
        double since = Math.min(cut, horizon.hours() - programme.hours()) - 1e-9;
        now.startedAt = all.stream().filter(time -> time >= since).toList();
    }
}
