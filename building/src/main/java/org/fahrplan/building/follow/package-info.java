/** Carries a plan out on series that differ from its forecast. */
@NullMarked
package org.fahrplan.building.follow;

import org.jspecify.annotations.NullMarked;
