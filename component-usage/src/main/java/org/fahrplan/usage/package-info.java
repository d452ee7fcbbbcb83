/** What the building's occupants use. */
@NullMarked
package org.fahrplan.usage;

import org.jspecify.annotations.NullMarked;
