/** The state of a building in typed values, for those who keep it from plan to plan. */
@NullMarked
package org.fahrplan.building.state;

import org.jspecify.annotations.NullMarked;
