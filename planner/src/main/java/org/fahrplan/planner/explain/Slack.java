package org.fahrplan.planner.explain;

import static org.fahrplan.api.component.Quantity.POWER;

import org.fahrplan.api.assembly.RelaxableRow;
import org.fahrplan.api.component.Quantity;

/**
 * A variable that lets one row give way.
 *
 * @param sign 1 if it makes up for too little, -1 if it takes away too much
 * @param weight how much one of its units counts
 */
record Slack(RelaxableRow relaxable, int sign, double weight) {
    /** A slack that a solution uses. */
    record Used(Slack slack, double amount) {
        RelaxableRow relaxable() {
            return slack.relaxable;
        }

        boolean tooLittle() {
            return slack.sign > 0;
        }
    }

    Quantity quantity() {
        return relaxable instanceof RelaxableRow.Target aim ? aim.target().quantity() : POWER;
    }
}
