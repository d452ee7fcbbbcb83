package org.fahrplan.building.follow;

import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.fahrplan.api.component.Carrier;
import org.fahrplan.api.component.Series;
import org.fahrplan.api.plan.Schedule;
import org.fahrplan.api.plan.Status;
import org.fahrplan.building.BoundBuilding;
import org.fahrplan.building.Guard;
import org.fahrplan.building.form.DataSetNames;
import org.fahrplan.building.replay.Checker;
import org.fahrplan.building.replay.ReplayedComponent;

/**
 * Carries a plan out. Each component's replay tells what its planned decisions give and take on the actual series;
 * absorbers take up the difference; the rest is unserved or dumped.
 */
public final class Follower {
    private final BoundBuilding actual;
    private final Schedule plan;
    private final Map<String, ComponentCourse> courses = new LinkedHashMap<>();

    private Follower(BoundBuilding actual, Schedule plan) {
        this.actual = actual;
        this.plan = plan;
        actual.devices().forEach(device -> courses.put(device.id(), new ComponentCourse(actual, device, plan)));
    }

    /** Both buildings cover the same time. The plan begins with it, and may be longer. No objective is stated. */
    public static Schedule carryOut(BoundBuilding forecast, BoundBuilding actual, Schedule plan) {
        Follower follower = new Follower(actual, plan);
        follower.courses.forEach((id, course) -> course.device().follow(forecast.device(id), course));
        return follower.run();
    }

    private Schedule run() {
        List<ReplayedComponent> planned = standings();
        Map<Carrier, Series> left = new LinkedHashMap<>();
        for (ReplayedComponent standing : planned) {
            Stream.concat(standing.taken().keySet().stream(), standing.given().keySet().stream())
                    .forEach(carrier -> left.computeIfAbsent(carrier, key -> settle(key, planned)));
        }
        courses.values().forEach(ComponentCourse::derive);
        Checker.rebook(actual, schedule(), name -> true)
                .components()
                .forEach((id, sets) -> course(id).dataSets().putAll(sets));
        if (left.values().stream().anyMatch(surplus -> surplus.min() < 0 || surplus.max() > 0)) {
            List<ReplayedComponent> settled = standings();
            left.forEach((carrier, surplus) -> assign(carrier, surplus, settled));
        }
        return schedule();
    }

    private Series settle(Carrier carrier, List<ReplayedComponent> planned) {
        Series surplus =
                planned.stream().map(standing -> net(standing, carrier)).reduce(Series.ZERO, Series::plus);
        BalanceInOperation balance =
                new BalanceInOperation(surplus.toArray(actual.horizon().units()));
        Guard guard = course(planned.get(0).id()).device().kind().guard();
        return guard.call("A component that absorbs " + carrier, () -> {
            for (ReplayedComponent standing : planned) {
                ComponentCourse course = course(standing.id());
                course.absorbers().stream()
                        .filter(absorber -> absorber.carrier().equals(carrier))
                        .forEach(absorber -> balance.add(absorber, net(standing, carrier), course));
            }
            return balance.settle();
        });
    }

    /** A shortage goes to those who take the carrier, demands first; a surplus to those who give it. */
    private void assign(Carrier carrier, Series surplus, List<ReplayedComponent> settled) {
        Series missing = surplus.map(power -> Math.max(0, -power));
        Series spare = surplus.map(power -> Math.max(0, power));
        Comparator<ReplayedComponent> demandsFirst =
                Comparator.comparing(standing -> !course(standing.id()).isNeed(carrier));
        for (ReplayedComponent standing : settled.stream().sorted(demandsFirst).toList()) {
            Series lacking = missing.combine(standing.taken().getOrDefault(carrier, Series.ZERO), Math::min);
            Series dumped = spare.combine(standing.given().getOrDefault(carrier, Series.ZERO), Math::min);
            if (lacking.max() > 0) {
                course(standing.id()).lacks(carrier, lacking);
            }
            if (dumped.max() > 0) {
                course(standing.id()).adds(DataSetNames.dumped(carrier), dumped);
            }
            missing = missing.minus(lacking);
            spare = spare.minus(dumped);
        }
    }

    private static Series net(ReplayedComponent standing, Carrier carrier) {
        return standing.given()
                .getOrDefault(carrier, Series.ZERO)
                .minus(standing.taken().getOrDefault(carrier, Series.ZERO));
    }

    private List<ReplayedComponent> standings() {
        return Checker.survey(actual, schedule(), unit -> false).standings();
    }

    private ComponentCourse course(String id) {
        return Objects.requireNonNull(courses.get(id));
    }

    private Schedule schedule() {
        Map<String, Map<String, Schedule.DataSet>> dataSets = new HashMap<>();
        courses.forEach((id, course) -> dataSets.put(id, course.dataSets()));
        return actual.schedule(Status.FEASIBLE, Double.NaN, Double.NEGATIVE_INFINITY, plan.solver(), dataSets);
    }
}
