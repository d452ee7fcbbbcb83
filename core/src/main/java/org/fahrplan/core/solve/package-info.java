/** From a building to a checked schedule. */
@NullMarked
package org.fahrplan.core.solve;

import org.jspecify.annotations.NullMarked;
