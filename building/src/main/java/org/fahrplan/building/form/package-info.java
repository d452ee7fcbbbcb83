/** What the components' XML types declare, and the schema that follows from it. */
@NullMarked
package org.fahrplan.building.form;

import org.jspecify.annotations.NullMarked;
