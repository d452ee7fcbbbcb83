package org.fahrplan.operation.compare;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.SortedMap;
import org.fahrplan.api.component.Carrier;
import org.fahrplan.api.component.Horizon;
import org.fahrplan.api.component.Role;
import org.fahrplan.api.plan.Building;
import org.fahrplan.api.plan.InputException;

/**
 * A building as conventional control sees it: heaters on one tank, and one balance of electricity.
 *
 * @param tank absent if the building has no heating
 * @param heaters in the order in which they are called on
 * @param demands of every carrier; only those of electricity and of the tank's carrier are above 0
 */
record Layout(
        Horizon horizon,
        Optional<Stock> tank,
        List<Member<Role.Generator>> heaters,
        List<Member<Role.Demand>> demands,
        List<Member<Role.Source>> sources,
        List<Member<Role.Connection>> grids,
        List<Stock> batteries) {
    /** Each heater triples the choices in a time unit. */
    private static final int MOST_HEATERS = 6;

    /** The layout, if the baseline applies to the building. */
    static Layout of(Building building, SortedMap<String, List<Role>> roles, Baseline baseline) throws InputException {
        List<Stock> stocks = Member.of(roles, Role.Storage.class).stream()
                .map(member -> new Stock(
                        member.id(), member.role().store(), building.horizon().hoursPerUnit()))
                .toList();
        Layout layout = new Layout(
                building.horizon(),
                stocks.stream().filter(stock -> isHeat(stock.store().carrier())).findFirst(),
                Member.of(roles, Role.Generator.class).stream()
                        .sorted(Comparator.comparing(member -> member.role().principle()))
                        .toList(),
                Member.of(roles, Role.Demand.class),
                Member.of(roles, Role.Source.class),
                Member.of(roles, Role.Connection.class),
                stocks.stream()
                        .filter(stock -> stock.store().carrier().equals(Carrier.ELECTRICITY))
                        .toList());
        List<String> reasons = layout.lacks(baseline);
        building.components().forEach((id, element) -> layout.misfit(id, roles.getOrDefault(id, List.of()))
                .ifPresent(why -> reasons.add(element + " \"" + id + "\" " + why)));
        if (!reasons.isEmpty()) {
            throw new InputException("The baseline " + baseline.word() + " does not apply to this building: "
                    + String.join("; ", reasons) + ".");
        }
        return layout;
    }

    /** The demands for what the tank holds. */
    List<Member<Role.Demand>> heatDemands() {
        return demands.stream().filter(member -> onTank(member.role())).toList();
    }

    private List<String> lacks(Baseline baseline) {
        List<String> reasons = new ArrayList<>();
        boolean pump = heaters.stream()
                .map(Member::role)
                .anyMatch(heater -> heater.principle() == Role.Principle.COMPRESSION && isHeat(heater.carrier()));
        if (baseline == Baseline.NIGHT && !pump) {
            reasons.add("it has no heat pump");
        }
        if (tank.isEmpty() && (baseline == Baseline.NIGHT || !heaters.isEmpty() || batteries.isEmpty())) {
            reasons.add("it has no heat tank");
        }
        if (heaters.size() > MOST_HEATERS) {
            reasons.add("it has more than " + MOST_HEATERS + " heaters");
        }
        if (grids.size() > 1) {
            reasons.add("it has more than one grid connection");
        }
        return reasons;
    }

    private Optional<String> misfit(String id, List<Role> roles) {
        if (roles.isEmpty()) {
            return Optional.of("has no rule under conventional control");
        }
        for (Role role : roles) {
            if (!fits(role)) {
                return Optional.of("works with " + role.carrier() + ", which is not what a heat tank holds here");
            }
            if (role instanceof Role.Storage
                    && onTank(role)
                    && !tank.orElseThrow().id().equals(id)) {
                return Optional.of("is a second tank");
            }
        }
        return Optional.empty();
    }

    private boolean fits(Role role) {
        boolean electric = role.carrier().equals(Carrier.ELECTRICITY);
        if (role instanceof Role.Demand demand) {
            return electric || onTank(role) || demand.least().max() == 0 || lacksTank(role);
        }
        if (role instanceof Role.Generator) {
            return onTank(role) || lacksTank(role);
        }
        return electric || (role instanceof Role.Storage && onTank(role));
    }

    /** The missing tank is then named once, not for each component. */
    private boolean lacksTank(Role role) {
        return tank.isEmpty() && !heaters.isEmpty() && isHeat(role.carrier());
    }

    private boolean onTank(Role role) {
        return tank.isPresent() && tank.get().store().carrier().equals(role.carrier());
    }

    private static boolean isHeat(Carrier carrier) {
        return carrier.equals(Carrier.heat(carrier.circuit()));
    }
}
