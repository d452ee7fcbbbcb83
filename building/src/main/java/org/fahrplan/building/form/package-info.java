/** What the components' XML types declare, and the values that their attributes take. */
@NullMarked
package org.fahrplan.building.form;

import org.jspecify.annotations.NullMarked;
