package org.fahrplan.planner.recursion;

/**
 * A range of the flow φ into the stock over which one time unit's cost is linear.
 *
 * @param switches the unit's binaries that it takes, as bits
 */
record CostPiece(double from, double to, double costAtFrom, double slope, int switches) {
    double cost(double flow) {
        return costAtFrom + slope * (flow - from);
    }
}
