/**
 * What a component bundle implements and builds with; begin at {@link org.fahrplan.api.component.ComponentType}.
 *
 * <p><b>Units.</b> Every number here is in the standard units kW, kWh, ct, ct/kWh, hours, °C and g/kWh, whatever units
 * the documents use. A parameter named {@code unit} is the index of a time unit, counted from 0; Δ is a time unit's
 * length in hours. Powers are means over a time unit. Levels and temperatures hold at its end.
 *
 * <p><b>Signs.</b> Powers are never negative: a component <em>takes</em> from a balance or <em>gives</em> to it. Only
 * an {@link org.fahrplan.api.component.Absorber} and a generator's electricity have a sign, which is positive for
 * giving. What a component <em>pays</em> raises the objective and what it <em>earns</em> lowers it; either is negative
 * at a negative price.
 */
@Export
@Version("1.1.0")
@NullMarked
package org.fahrplan.api.component;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
