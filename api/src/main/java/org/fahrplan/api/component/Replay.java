package org.fahrplan.api.component;

import java.util.List;
import org.osgi.annotation.versioning.ProviderType;

/**
 * Checks one component's part of a schedule. The component reads what was decided, tests its rules, and books the flows
 * and costs that follow, as in {@link SubModel}: a demand with {@link #takes}, and a target with {@link #atLeast} or
 * {@link #atMost}. The bookings must match the schedule's data sets and close the balances. Costs are compared in sum,
 * so their names may differ from the model's; the report shows these.
 *
 * <p>Values are in the standard unit of their {@link Quantity}: powers in kW, costs and yields in ct, energy prices in
 * ct/kWh, emission factors in g/kWh. Comparisons allow for rounding. Name a rule after the attribute that sets it:
 * users will read it.
 */
@ProviderType
public interface Replay extends Trace {
    /** As {@link SubModel#unitsAfter}. */
    int unitsAfter();

    /** A rule for one unit: {@code value <= limit}. */
    void atMost(String rule, int unit, double value, double limit, Quantity quantity);

    /** A rule for each unit: {@code value <= limit}. */
    default void atMost(String rule, Series value, Series limit, Quantity quantity) {
        for (int t = 0; t < horizon().units(); t++) {
            atMost(rule, t, value.at(t), limit.at(t), quantity);
        }
    }

    /** A rule for one unit: {@code value >= limit}. */
    void atLeast(String rule, int unit, double value, double limit, Quantity quantity);

    /** A rule for each unit: {@code value >= limit}. */
    default void atLeast(String rule, Series value, Series limit, Quantity quantity) {
        for (int t = 0; t < horizon().units(); t++) {
            atLeast(rule, t, value.at(t), limit.at(t), quantity);
        }
    }

    /** A rule for one unit: {@code value = expected}. Returns whether it holds. */
    boolean equal(String rule, int unit, double value, double expected, Quantity quantity);

    /** Notes that a rule keeps the component from doing otherwise in this unit. Explanations name it. */
    void heldBy(String rule, int unit, double limit, Quantity quantity);

    /** In no unit are both powers above 0. */
    default void neverBoth(String rule, Series first, Series second) {
        atMost(rule, first.combine(second, Math::min), Series.ZERO, Quantity.POWER);
    }

    /** In no unit are both the power and the signal above 0. */
    void neverBoth(String rule, Series power, Signal signal);

    /** Adds to a signal. */
    void publishes(Signal signal, Series power);

    /** Books power taken from a carrier's balance, for a demand too. It must not be negative. */
    void takes(Carrier carrier, Series power);

    /** Books power given to a carrier's balance. It must not be negative. */
    void gives(Carrier carrier, Series power);

    /** Books a cost in each unit. */
    void pays(String name, Series cost);

    /** Books a cost of {@code power × Δ × price} in each unit. */
    default void pays(String name, Series power, Series energyPrice) {
        pays(name, power.times(energyPrice).times(horizon().hoursPerUnit()));
    }

    /** Books a cost in the last unit. */
    default void paysOnce(String name, double cost) {
        pays(name, atEnd(cost));
    }

    /** Books a yield in each unit. */
    void earns(String name, Series yield);

    /** Books a yield of {@code power × Δ × price} in each unit. */
    default void earns(String name, Series power, Series energyPrice) {
        earns(name, power.times(energyPrice).times(horizon().hoursPerUnit()));
    }

    /** Books a yield in the last unit. */
    default void earnsOnce(String name, double yield) {
        earns(name, atEnd(yield));
    }

    /** Books CO2 of {@code power × Δ × emissionFactor}, and its cost. */
    void emits(Series power, Series emissionFactor);

    /** What a further data set must hold. */
    void reports(String dataSet, Quantity quantity, Series expected);

    /** Names the values 0, 1, 2 and so on of a data set of codes. A report draws it as a timeline, where 0 is idle. */
    void labels(String dataSet, List<String> words);

    /**
     * Has a report draw a bound of a data set. The limit is NaN in the time units in which it does not apply.
     * Without this, a bound is drawn only if the values that its rule tests are those of a data set.
     */
    void marks(String dataSet, String rule, Series limit);

    private Series atEnd(double value) {
        int units = horizon().units();
        return Series.of(units, t -> t == units - 1 ? value : 0);
    }
}
