/** Binds a definition to a horizon, series and a state. */
@NullMarked
package org.fahrplan.building.bind;

import org.jspecify.annotations.NullMarked;
