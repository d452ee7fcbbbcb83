/** Writes and reads schedules as HDF5, CSV and JSON. */
@NullMarked
package org.fahrplan.export.schedule;

import org.jspecify.annotations.NullMarked;
