/** HiGHS, the second solver, with its native libraries. */
@NullMarked
package org.fahrplan.highs;

import org.jspecify.annotations.NullMarked;
