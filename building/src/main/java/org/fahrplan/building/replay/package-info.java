/** The replay of a finished schedule. */
@NullMarked
package org.fahrplan.building.replay;

import org.jspecify.annotations.NullMarked;
