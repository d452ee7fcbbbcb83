/** What the documents say, as a value: checked and typed, with its series still references. */
@NullMarked
package org.fahrplan.building.definition;

import org.jspecify.annotations.NullMarked;
