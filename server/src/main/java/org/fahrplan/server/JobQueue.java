package org.fahrplan.server;

import java.io.IOException;
import java.nio.file.Files;
import java.util.ArrayDeque;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.locks.Lock;
import java.util.concurrent.locks.ReadWriteLock;
import java.util.concurrent.locks.ReentrantReadWriteLock;
import org.fahrplan.api.plan.Building;
import org.fahrplan.io.Failures;
import org.fahrplan.io.Json;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.slf4j.event.Level;

/** The queue, its workers, and the plans that are kept. */
final class JobQueue {
    private static final Logger LOG = LoggerFactory.getLogger(JobQueue.class);
    private static final long STOP_MILLIS = 1500;
    private static final Comparator<Job> NEWEST_FIRST =
            Comparator.comparing((Job job) -> job.request.submitted()).reversed();

    private final ServerSettings settings;
    private final DataFolder data;
    private final JobRunner runner;
    private final Metrics metrics;
    private final ThreadPoolExecutor workers;
    private final Map<String, Job> jobs = new ConcurrentHashMap<>();
    private final Map<Job, Runnable> waiting = new ConcurrentHashMap<>();
    /** In the order of their ending, so that a long plan is not dropped as soon as it is done. */
    private final Deque<Job> ended = new ArrayDeque<>();
    /** Plans that are being uploaded, wait or run. */
    private final AtomicInteger open = new AtomicInteger();

    private final ReadWriteLock company = new ReentrantReadWriteLock(true);
    private volatile boolean closing;

    JobQueue(ServerSettings settings, DataFolder data, JobRunner runner, Metrics metrics) {
        this.settings = settings;
        this.data = data;
        this.runner = runner;
        this.metrics = metrics;
        workers = new ThreadPoolExecutor(
                settings.workers(),
                settings.workers(),
                0,
                TimeUnit.SECONDS,
                new LinkedBlockingQueue<>(),
                task -> new Thread(task, "fahrplan-worker"));
    }

    /** Takes up what the last process left. */
    void recover() throws IOException {
        for (String id : data.recover()) {
            try {
                JobRequest request = Json.read(data.plan(id).resolve(JobRequest.FILE), JobRequest.class);
                Job job = new Job(request, data.plan(id), null, settings.seconds());
                if (Files.exists(job.folder.resolve(JobResult.FILE)) && job.take()) {
                    job.end(JobResult.read(job.folder), null);
                    job.release();
                }
                jobs.put(id, job);
            } catch (IOException e) {
                LOG.warn("The plan in {} cannot be read, and is left out: {}", data.plan(id), Failures.cause(e));
            }
        }
        for (Job job : jobs.values().stream().sorted(NEWEST_FIRST.reversed()).toList()) {
            if (job.ended()) {
                keep(job);
            } else {
                open.incrementAndGet();
                enqueue(job);
            }
        }
    }

    /** Takes a place in the queue, which {@link #add} fills or {@link #giveUp} frees. */
    void reserve() throws Refusal {
        if (closing) {
            throw new Refusal(503, "The service is stopping.");
        }
        int places = settings.workers() + settings.queue();
        if (open.getAndUpdate(taken -> taken < places ? taken + 1 : taken) >= places) {
            throw new Refusal(429, "The queue is full, with " + places + " open plans. Try again later.");
        }
    }

    void giveUp() {
        open.decrementAndGet();
    }

    /** Its folder is already durable. */
    Job add(JobRequest request, Building building) {
        Job job = new Job(request, data.plan(request.id()), building, settings.seconds());
        jobs.put(request.id(), job);
        enqueue(job);
        return job;
    }

    Job find(String id) throws Refusal {
        Job job = jobs.get(id);
        if (job == null) {
            throw new Refusal(404, "There is no plan " + id + ". It may have been deleted, or be too old.");
        }
        return job;
    }

    List<Job> all() {
        return jobs.values().stream().sorted(NEWEST_FIRST).toList();
    }

    void cancel(Job job) {
        job.stop();
        Runnable task = waiting.remove(job);
        if (task != null) {
            workers.remove(task);
        }
        if (job.take()) {
            finish(job);
        }
    }

    void delete(Job job) throws IOException {
        data.remove(job.id());
        jobs.remove(job.id());
        synchronized (ended) {
            ended.remove(job);
        }
        LOG.info("{} is deleted.", job);
        cancel(job);
    }

    /** Whatever has not ended stays on the disk as it is, for the next start. */
    void close() throws InterruptedException {
        synchronized (this) {
            closing = true;
            workers.shutdown();
        }
        for (Job job : jobs.values()) {
            if (job.running()) {
                new CrashCounter(job).forgive();
                LOG.info("{} is interrupted until the next start.", job);
            }
            job.stop();
            job.release();
        }
        workers.awaitTermination(STOP_MILLIS, TimeUnit.MILLISECONDS);
    }

    private synchronized void enqueue(Job job) {
        if (closing) {
            job.release();
            return;
        }
        LOG.info("{} is queued.", job);
        Runnable task = () -> run(job);
        waiting.put(job, task);
        workers.execute(task);
    }

    private void run(Job job) {
        waiting.remove(job);
        Lock turn = new CrashCounter(job).count() >= CrashCounter.SUSPECT ? company.writeLock() : company.readLock();
        turn.lock();
        try {
            if (!closing && job.take()) {
                finish(job);
            }
        } finally {
            turn.unlock();
        }
    }

    private void finish(Job job) {
        JobResult result;
        try {
            result = attempt(job);
            // A search that the shutdown cut short is no result.
            if (closing) {
                return;
            }
            DurableFiles.write(job.folder.resolve(JobResult.FILE), Json.of(job.answer(result)));
            job.end(result, null);
        } catch (IOException e) {
            Refusal trouble = data.refusal(e);
            result = JobResult.failure(trouble.messages());
            job.end(result, trouble);
        }
        open.decrementAndGet();
        if (jobs.containsKey(job.id())) {
            LOG.atLevel(result.plan() == null ? Level.WARN : Level.INFO).log("{} {}", job, result.describe());
            metrics.ended(result);
            keep(job);
        }
        job.release();
    }

    private JobResult attempt(Job job) throws IOException {
        CrashCounter attempts = new CrashCounter(job);
        if (attempts.count() >= CrashCounter.MOST) {
            return JobResult.failure(
                    List.of(
                            "The process died " + CrashCounter.MOST
                                    + " times while it worked on this plan, so it is not tried again. Try another solver, or more memory."));
        }
        attempts.add();
        job.begin();
        LOG.info("{} is running.", job);
        return runner.run(job);
    }

    private void keep(Job job) {
        Job oldest;
        synchronized (ended) {
            ended.add(job);
            if (ended.size() <= settings.keep()) {
                return;
            }
            oldest = ended.remove();
        }
        jobs.remove(oldest.id());
        LOG.info("{} is deleted, to make room for newer ones.", oldest);
        try {
            data.remove(oldest.id());
        } catch (IOException e) {
            // The next start tries again.
        }
    }
}
