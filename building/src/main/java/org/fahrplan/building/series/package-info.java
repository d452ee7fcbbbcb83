/** Where a building gets its series from, and how they were understood. */
@NullMarked
package org.fahrplan.building.series;

import org.jspecify.annotations.NullMarked;
