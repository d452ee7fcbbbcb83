/** A building as a value, and guarded calls into its components. */
@NullMarked
package org.fahrplan.building;

import org.jspecify.annotations.NullMarked;
