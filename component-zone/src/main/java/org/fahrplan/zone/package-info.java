/** The building's own mass as a store of heat. */
@NullMarked
package org.fahrplan.zone;

import org.jspecify.annotations.NullMarked;
