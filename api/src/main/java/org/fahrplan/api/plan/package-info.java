/**
 * How an application plans; begin at {@link org.fahrplan.api.plan.Planner}.
 *
 * <p>Results are in the {@linkplain org.fahrplan.api.plan.Building#units units of the building}, which are those of its
 * configuration's root. A cost is what is paid less what is earned, so it is negative for a profit. Powers are never
 * negative: a data set's name says whether its component takes them ({@code …InputPower}) or gives them ({@code
 * …OutputPower}).
 */
@Export
@Version("1.1.0")
@NullMarked
package org.fahrplan.api.plan;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
