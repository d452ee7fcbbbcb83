package org.fahrplan.cli;

import org.fahrplan.api.plan.ModelFiles;
import org.fahrplan.api.plan.Planner;
import org.fahrplan.api.plan.ScheduleFiles;

/** What the commands work with. */
record Services(Planner planner, ScheduleFiles schedules, ModelFiles models, String version) {}
