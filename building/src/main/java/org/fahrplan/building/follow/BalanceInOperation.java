package org.fahrplan.building.follow;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.fahrplan.api.component.Absorber;
import org.fahrplan.api.component.Series;
import org.fahrplan.api.component.Trace;

/** One balance in operation: its absorbers take up, unit by unit and in their order, what does not add up. */
final class BalanceInOperation {
    private final List<Member> members = new ArrayList<>();
    private final double[] surplus;

    @SuppressWarnings("ArrayRecordComponent") // It is settled unit by unit, and never compared.
    private record Member(Absorber absorber, double[] power, ComponentCourse course) {}

    /** The surplus is all that is given less all that is taken, with every absorber as planned. */
    BalanceInOperation(double[] surplus) {
        this.surplus = surplus.clone();
    }

    void add(Absorber absorber, Series planned, ComponentCourse course) {
        members.add(new Member(absorber, planned.toArray(surplus.length), course));
    }

    /** Returns the surplus that is left; a shortage is negative. */
    Series settle() {
        members.sort(Comparator.comparing(member -> member.absorber.rank()));
        for (int t = 0; t < surplus.length; t++) {
            for (Member member : members) {
                move(member, t, 0);
            }
            for (Member member : members) {
                move(member, t, -surplus[t]);
            }
            for (Member member : members) {
                keepFromGrids(member, t);
            }
            for (Member member : members) {
                member.absorber.settle(t, member.power[t]);
            }
        }
        members.forEach(member -> member.course.flows(member.absorber.carrier(), Series.of(member.power)));
        return Series.of(surplus).map(power -> Math.abs(power) <= Trace.NOISE ? 0 : power);
    }

    /** Changes a power by as much of this as its limits allow, and brings it within them. */
    private void move(Member member, int t, double change) {
        double power = Math.max(member.absorber.least(t), Math.min(member.absorber.most(t), member.power[t] + change));
        surplus[t] += power - member.power[t];
        member.power[t] = power;
    }

    /** Cancels what an absorber would trade with a grid, if it may not. */
    private void keepFromGrids(Member member, int t) {
        double sign = Math.signum(member.power[t]);
        if (sign > 0 ? member.absorber.givesToGrid() : member.absorber.takesFromGrid()) {
            return;
        }
        for (Member grid : members) {
            double traded = Math.min(sign * member.power[t], -sign * grid.power[t]);
            if (grid.absorber.rank() == Absorber.Rank.GRID && traded > 0) {
                move(member, t, -sign * traded);
                move(grid, t, sign * traded);
            }
        }
    }
}
