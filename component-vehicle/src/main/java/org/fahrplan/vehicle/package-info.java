/** An electric car at the building's charging point. */
@NullMarked
package org.fahrplan.vehicle;

import org.jspecify.annotations.NullMarked;
