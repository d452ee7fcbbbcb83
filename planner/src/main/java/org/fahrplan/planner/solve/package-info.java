/** From a building to a checked schedule. */
@NullMarked
package org.fahrplan.planner.solve;

import org.jspecify.annotations.NullMarked;
