/** The connection to the public grid. */
@NullMarked
package org.fahrplan.grid;

import org.jspecify.annotations.NullMarked;
