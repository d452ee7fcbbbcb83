/** Reads time series from wherever their elements point, and writes schedule files. */
@NullMarked
package org.fahrplan.series;

import org.jspecify.annotations.NullMarked;
