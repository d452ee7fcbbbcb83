/** From a building to a checked schedule, or an explanation. */
@NullMarked
package org.fahrplan.planner;

import org.jspecify.annotations.NullMarked;
