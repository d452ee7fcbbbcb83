/** Carries a plan out on series that differ from its forecast. */
@NullMarked
package org.fahrplan.core.follow;

import org.jspecify.annotations.NullMarked;
