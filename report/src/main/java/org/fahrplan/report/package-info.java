/** The report page. */
@NullMarked
package org.fahrplan.report;

import org.jspecify.annotations.NullMarked;
