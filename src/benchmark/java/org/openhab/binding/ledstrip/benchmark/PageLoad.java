package org.openhab.binding.ledstrip.benchmark;

import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.TreeSet;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.IntStream;
import org.openhab.binding.ledstrip.internal.cli.LoopbackPage;
import org.openhab.binding.ledstrip.internal.schedule.ThreadScheduler;
import org.openhab.binding.ledstrip.testing.FakeSpidev;

/** The page's routes over the command line's web server on loopback, beside a strip on the fake spidev. */
final class PageLoad {
    private static final int COLD_TAPS = 50;
    private static final int TAPS = COLD_TAPS + 300;
    private static final Duration PAUSE = Duration.ofMillis(45);
    private static final int PAGES = 16;
    /** As often as a page asks while the picture moves. */
    private static final Duration POLL = Duration.ofMillis(33);

    private static final Duration WATCH = Duration.ofSeconds(5);
    private static final int TURNS = 3;

    private final HttpClient client =
            HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();
    private final FakeSpidev spidev = FakeSpidev.inherited().blockForWireTime().record(FakeSpidev.Recording.TIMES);
    private final AtomicLong answers = new AtomicLong();

    /**
     * As {@code latency}, but from just before an HTTP client sends {@code POST /ledstrip/command} to the command
     * line's server on loopback. The target is judged on 300 commands, after 50 that warm up. The browser's own time is
     * not in the figure.
     */
    static Row ofTap() throws Exception {
        PageLoad load = new PageLoad();
        long[] tappedAt = new long[TAPS];
        try (House house = new House(new ThreadScheduler());
                LoopbackPage page = new LoopbackPage(house.engine())) {
            House.awaitOnline(house.start("desk", House.SEGMENTS, Map.of()));
            for (int tap = 0; tap < TAPS; tap++) {
                String body = "{\"light\": \"desk\", \"name\": \"color\", \"arguments\": [\"" + tap * 37 % 360
                        + ",100,50\"]}";
                Thread.sleep(PAUSE.toMillis());
                tappedAt[tap] = System.nanoTime();
                load.send(HttpRequest.newBuilder(page.address("command"))
                        .header("Content-Type", "application/json")
                        .POST(HttpRequest.BodyPublishers.ofString(body)));
            }
            Thread.sleep(PAUSE.toMillis());
        }
        NavigableSet<Long> starts = new TreeSet<>();
        load.spidev.transfers().forEach(transfer -> starts.add(transfer.startNanos()));
        Sample warm = new Sample();
        IntStream.range(COLD_TAPS, TAPS).forEach(tap -> warm.add((starts.higher(tappedAt[tap]) - tappedAt[tap]) / 1e6));
        return new Row(
                "From a tap's request on loopback to the start of its transfer",
                "99 % within 50 ms",
                Row.text("99 %% within %.1f ms, median %.1f ms", warm.percentile(99), warm.median()),
                warm.percentile(99) <= 50);
    }

    /**
     * As {@code rate}, in three turns of 5 s alone and 5 s beside 16 clients that each ask for the picture 30 times a
     * second. The clients run in the same JVM and on the same cores, which real browsers do not, so the figure errs on
     * the high side.
     */
    static Row ofOpenPages() throws Exception {
        PageLoad load = new PageLoad();
        double alone = 0;
        double watched = 0;
        try (House house = new House(new ThreadScheduler());
                LoopbackPage page = new LoopbackPage(house.engine())) {
            House.awaitOnline(House.animate(house.start("desk", House.SEGMENTS, Map.of()), "plasma"));
            load.frameRateWith(PAGES, page);
            load.answers.set(0);
            for (int turn = 0; turn < TURNS; turn++) {
                alone += load.frameRateWith(0, page) / TURNS;
                watched += load.frameRateWith(PAGES, page) / TURNS;
            }
        }
        double asked = load.answers.get() / (double) (PAGES * TURNS * WATCH.toSeconds());
        return new Row(
                "16 open pages beside a strip of 1024 LEDs",
                "cost it under 1 % of its frames",
                Row.text(
                        "%.2f %%: %.2f frames a second against %.2f, with %.0f pictures a second for each page",
                        100 * (1 - watched / alone), watched, alone, asked),
                watched > 0.99 * alone);
    }

    private double frameRateWith(int pages, LoopbackPage page) throws InterruptedException {
        ScheduledExecutorService tabs = Executors.newScheduledThreadPool(pages);
        try {
            List<? extends Future<?>> polls = IntStream.range(0, pages)
                    .mapToObj(tab -> tabs.scheduleAtFixedRate(
                            () -> send(HttpRequest.newBuilder(page.address("data?light=desk&viewer=" + tab))),
                            tab,
                            POLL.toMillis(),
                            TimeUnit.MILLISECONDS))
                    .toList();
            spidev.forgetTransfers();
            Thread.sleep(WATCH.toMillis());
            if (polls.stream().anyMatch(Future::isDone)) {
                throw new IllegalStateException("A page was refused, so the figure would be too good.");
            }
            return FrameRates.perSecond(spidev.transfers());
        } finally {
            tabs.shutdown();
            tabs.awaitTermination(1, TimeUnit.MINUTES);
        }
    }

    private void send(HttpRequest.Builder request) {
        HttpResponse<String> answer = client.sendAsync(request.build(), HttpResponse.BodyHandlers.ofString())
                .join();
        if (answer.statusCode() != 200) {
            throw new IllegalStateException(answer.body());
        }
        answers.incrementAndGet();
    }
}
