package org.openhab.binding.ledstrip.internal.library;

import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.ledstrip.internal.schedule.Alarm;
import org.openhab.binding.ledstrip.internal.schedule.BackgroundTask;
import org.openhab.binding.ledstrip.internal.schedule.Scheduler;
import org.openhab.binding.ledstrip.internal.text.MemoryBudget;

/**
 * Looks at the user's folder once a second while there is a strip, on no strip's thread. Asking the disk works where
 * being told does not: in a folder that is made later, on a network share and in a container.
 */
@NonNullByDefault
public final class FolderWatch {
    private static final Duration PAUSE = Duration.ofSeconds(1);

    private final UserFolder folder;
    private final Consumer<String> problems;
    private final List<Runnable> looks = new CopyOnWriteArrayList<>();
    private final Scheduler scheduler;
    private final MemoryBudget memory;
    private final Alarm next;
    private volatile boolean wanted;

    public FolderWatch(UserFolder folder, Consumer<String> problems, Scheduler scheduler, MemoryBudget memory) {
        this.memory = memory;
        this.folder = folder;
        this.problems = problems;
        this.scheduler = scheduler;
        this.next = new Alarm(scheduler, new BackgroundTask(scheduler, this::look)::request);
    }

    /** Has {@code changed} told of the files of a kind, at the start and whenever there is news. */
    public <T> void follow(FileKind<T> kind, Consumer<LoadedFiles.Contents<T>> changed) {
        if (folder.folder(kind.folder()).isEmpty()) {
            return;
        }
        LoadedFiles<T> files = new LoadedFiles<>(folder, kind, problems, memory);
        looks.add(() -> {
            synchronized (files) {
                if (files.refresh()) {
                    changed.accept(files.contents());
                }
            }
        });
    }

    /** Runs the task, where it may wait, whenever a file in the folder comes, changes or goes. */
    public void follow(Path other, Runnable task) {
        AtomicReference<Map<Path, FileStamp>> seen = new AtomicReference<>(FileStamp.ofAllIn(other));
        BackgroundTask changed = new BackgroundTask(scheduler, task);
        looks.add(() -> {
            Map<Path, FileStamp> now = FileStamp.ofAllIn(other);
            if (!now.equals(seen.getAndSet(now))) {
                changed.request();
            }
        });
    }

    /** Reads the files before it returns, so that a strip's first frame has them. */
    public void start() {
        wanted = !looks.isEmpty();
        look();
    }

    private void look() {
        if (wanted) {
            next.setIn(PAUSE);
            looks.forEach(Runnable::run);
        }
    }

    public void stop() {
        wanted = false;
    }
}
