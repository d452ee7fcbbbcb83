/** Live operation: keeps a schedule in force for one watched building. */
@NullMarked
package org.fahrplan.live;

import org.jspecify.annotations.NullMarked;
