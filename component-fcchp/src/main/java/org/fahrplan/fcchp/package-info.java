/** The fuel-cell CHP: its parameters, its model and, apart from that, its replay. */
@NullMarked
package org.fahrplan.fcchp;

import org.jspecify.annotations.NullMarked;
