/** Appliances whose start can be chosen. */
@NullMarked
package org.fahrplan.shiftable;

import org.jspecify.annotations.NullMarked;
