package org.fahrplan.server;

import jakarta.servlet.http.HttpServletRequest;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.concurrent.Semaphore;
import org.fahrplan.api.plan.Building;
import org.fahrplan.api.plan.Documents;
import org.fahrplan.api.plan.InputException;
import org.fahrplan.api.plan.ModelTooLargeException;
import org.fahrplan.api.plan.Options;
import org.fahrplan.api.plan.Planner;
import org.fahrplan.io.Json;

/** Makes a request into a plan that is free of errors and on the disk, or into nothing at all. */
final class JobSubmitter {
    private final ServerSettings settings;
    private final Planner planner;
    private final DataFolder data;
    private final JobQueue plans;
    /** Reading takes memory and time too. */
    private final Semaphore readers;

    JobSubmitter(ServerSettings settings, Planner planner, DataFolder data, JobQueue plans) {
        this.settings = settings;
        this.planner = planner;
        this.data = data;
        this.plans = plans;
        readers = new Semaphore(settings.workers(), true);
    }

    Job accept(HttpServletRequest request, Options options) throws Refusal, InterruptedException {
        data.checkRoom();
        plans.reserve();
        String id = DataFolder.newId();
        Job job = null;
        try {
            Path draft = data.draft(id);
            Upload upload = Upload.receive(request, settings.uploadMegabytes(), draft);
            Building building = read(upload.documents(draft));
            JobRequest accepted = new JobRequest(
                    id,
                    building.id(),
                    Instant.now(),
                    upload.configuration(),
                    upload.situation(),
                    options.solver(),
                    options.timeLimit(),
                    options.gap(),
                    options.bestEffort(),
                    options.plain());
            Files.writeString(draft.resolve(JobRequest.FILE), Json.of(accepted));
            data.accept(id);
            job = plans.add(accepted, building);
            return job;
        } catch (IOException e) {
            throw data.refusal(e);
        } finally {
            if (job == null) {
                discard(id);
            }
        }
    }

    private Building read(Documents documents) throws Refusal, InterruptedException {
        readers.acquire();
        try {
            Building building = planner.read(documents);
            // Only assembly shows whether the model is too large.
            planner.model(building);
            return building;
        } catch (InputException e) {
            throw new Refusal(400, data.withoutPaths(e.messages()));
        } catch (ModelTooLargeException e) {
            throw new Refusal(400, String.valueOf(e.getMessage()));
        } finally {
            readers.release();
        }
    }

    private void discard(String id) {
        plans.giveUp();
        try {
            data.remove(id);
        } catch (IOException e) {
            // The next start removes drafts.
        }
    }
}
