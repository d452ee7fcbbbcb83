/**
 * What a component bundle implements and builds with; begin at {@link org.fahrplan.api.component.ComponentType}.
 *
 * <p>Every number here is in kW, kWh, ct, ct/kWh, hours, °C and g/kWh, whatever units the documents use. Powers are
 * means over a time unit and never negative: the direction is in the port. Levels hold at a unit's end. Units count
 * from 0.
 */
@Export
@Version("1.0.0")
@NullMarked
package org.fahrplan.api.component;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
