package org.fahrplan.building.state;

import org.fahrplan.api.component.Param;

/**
 * An attribute of the situation that passes from plan to plan, and that a measurement may replace.
 *
 * @param name as in the format, such as {@code initialThermalEnergyLevel}; in a row, as in {@code Row[2].name}
 * @param alias {@code level}, {@code temperature} or {@code on}, which stand for it as well; else empty
 * @param unit its symbol in the root's units; {@code 1} for a plain number; empty for a flag, a name or a time stamp
 */
public record StateAttribute(String name, String alias, String unit, Param.Meaning meaning) {}
