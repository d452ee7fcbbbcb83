package org.fahrplan.api.assembly;

import org.fahrplan.api.component.Carrier;
import org.fahrplan.api.component.Expression;

/** A row of the problem that may give way when no schedule exists. All others are physical limits. */
public sealed interface RelaxableRow {
    /** The row's index in the problem. */
    int row();

    /** The time unit. */
    int unit();

    /** A carrier's balance. Its row is what is given less what is taken. */
    record Balance(int row, int unit, Carrier carrier) implements RelaxableRow {}

    /** A demand that may be left unserved, by at most its own power. The row is that of its balance. */
    record Need(int row, int unit, Carrier carrier, String component, Expression power) implements RelaxableRow {}

    /** A target or a comfort limit. */
    record Target(int row, int unit, String component, String name, org.fahrplan.api.component.Target target)
            implements RelaxableRow {}
}
