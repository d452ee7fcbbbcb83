/** Why no schedule exists, and the schedule that falls short the least. */
@NullMarked
package org.fahrplan.planner.explain;

import org.jspecify.annotations.NullMarked;
