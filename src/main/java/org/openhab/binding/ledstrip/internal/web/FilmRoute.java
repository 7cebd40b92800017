package org.openhab.binding.ledstrip.internal.web;

import java.io.ByteArrayOutputStream;
import java.time.Duration;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.ReentrantLock;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.ledstrip.effect.Effect;
import org.openhab.binding.ledstrip.effect.Palette;
import org.openhab.binding.ledstrip.internal.command.Light;
import org.openhab.binding.ledstrip.internal.engine.Engine;
import org.openhab.binding.ledstrip.internal.input.sound.DemoMusic;
import org.openhab.binding.ledstrip.internal.input.sound.SoundView;
import org.openhab.binding.ledstrip.internal.library.formula.Formula;
import org.openhab.binding.ledstrip.internal.library.palettes.ColorList;
import org.openhab.binding.ledstrip.internal.library.pictures.Picture;
import org.openhab.binding.ledstrip.internal.library.pictures.Raster;
import org.openhab.binding.ledstrip.internal.light.chain.Chain;
import org.openhab.binding.ledstrip.internal.light.chain.ChainView;
import org.openhab.binding.ledstrip.internal.light.strip.StripLight;
import org.openhab.binding.ledstrip.internal.model.ColorText;
import org.openhab.binding.ledstrip.internal.model.Values;
import org.openhab.binding.ledstrip.internal.model.geometry.Layout;
import org.openhab.binding.ledstrip.internal.render.compose.CatalogSnapshot;
import org.openhab.binding.ledstrip.internal.render.compose.KnownEffect;
import org.openhab.binding.ledstrip.internal.render.compose.PixelCanvas;
import org.openhab.binding.ledstrip.internal.render.display.Artwork;
import org.openhab.binding.ledstrip.internal.render.display.Display;
import org.openhab.binding.ledstrip.internal.render.display.PictureDisplay;
import org.openhab.binding.ledstrip.internal.render.display.WeekClock;
import org.openhab.binding.ledstrip.internal.text.InvalidInputException;
import org.openhab.binding.ledstrip.internal.text.Message;
import org.openhab.binding.ledstrip.internal.text.Quote;
import org.openhab.binding.ledstrip.internal.text.Spelling;

/** A few seconds of an effect for its thumbnail, as red, green and blue for each pixel of each frame. */
@NonNullByDefault
final class FilmRoute {
    private static final int FRAMES = 120;
    private static final double FRAMES_A_SECOND = 20;
    /** Many effects start from darkness. */
    private static final int FRAMES_SKIPPED = 20;

    private static final int PIXELS = 32;
    private static final int PANEL_COLUMNS = 20;
    private static final int PANEL_ROWS = 10;
    private static final int SEED = 1;
    private static final int MOST_SIDE = 64;
    /** Of all frames together. */
    private static final int MOST_PIXELS = 1 << 18;

    private static final int PICTURE_SIDE = 16;

    private final Engine engine;
    private final RunningLights lights;
    /** One film at a time spares the strips; an effect that hangs must not take every thread of the server with it. */
    private final ReentrantLock drawing = new ReentrantLock();

    FilmRoute(Engine engine, RunningLights lights) {
        this.lights = lights;
        this.engine = engine;
    }

    Response answer(Request request) {
        CatalogSnapshot offered = engine.catalog();
        String image = request.parameter("image");
        if (!image.isEmpty()) {
            Artwork artwork = offered.artwork();
            return film(Objects.requireNonNull(artwork.pictures().get(artwork.choose("image", image))));
        }
        KnownEffect known = Objects.requireNonNull(offered.effects()
                .get(Spelling.choose(
                        Message.of("word.effect"),
                        request.parameter("effect"),
                        offered.effects().keySet())));
        Effect effect = Optional.ofNullable(known.effect())
                .orElseThrow(() -> new Refusal(404, Message.of("film-route.effect-just-been")));
        boolean panel = request.parameter("panel").equals("true");
        return film(effect, panel ? Layout.grid(PANEL_COLUMNS, PANEL_ROWS) : Layout.line(PIXELS), request);
    }

    /** A picture that stands still has one frame. */
    private static Response film(Picture picture) {
        Display display = new PictureDisplay(picture, PICTURE_SIDE, PICTURE_SIDE);
        ByteArrayOutputStream film = new ByteArrayOutputStream();
        int frames = 0;
        do {
            Raster raster = display.drawAt(frames++ / FRAMES_A_SECOND, Values.NONE);
            for (int pixel = 0; pixel < PICTURE_SIDE * PICTURE_SIDE; pixel++) {
                int argb = raster.get(pixel % PICTURE_SIDE, pixel / PICTURE_SIDE);
                for (int shift = 16; shift >= 0; shift -= 8) {
                    film.write(((argb >> shift) & 0xFF) * (argb >>> 24) / 0xFF);
                }
            }
        } while (frames < FRAMES && Double.isFinite(display.movesAt()));
        return answer(film.toByteArray(), PICTURE_SIDE, PICTURE_SIDE);
    }

    private static Response answer(byte[] film, int columns, int rows) {
        return Response.bytes(film).with(Map.of("Film-Size", columns + "x" + rows));
    }

    private Values valuesOf(String id) {
        Light found = lights.find(id).orElse(null);
        if (found instanceof Chain chain) {
            return chain.view().map(ChainView::values).orElse(Values.NONE);
        }
        return found instanceof StripLight light ? light.strip().values(light.id()) : Values.NONE;
    }

    /** Of a formula that is still being typed. It may count pixels, so it has those of the light. */
    Response ofDraft(Request request) {
        return film(
                Formula.read("draft", request.json("formula").text("formula")),
                lights.find(request.parameter("light")).map(Light::layout).orElseGet(() -> Layout.line(PIXELS)),
                request);
    }

    /** The query may give a {@code light} for its values, its {@code palette} and {@code color}. */
    private Response film(Effect effect, Layout layout, Request request) {
        String name = request.parameter("palette");
        Palette palette = Optional.ofNullable(engine.catalog().palettes().get(name))
                .or(() -> name.isEmpty() ? Optional.empty() : ColorList.palette(name))
                .orElseGet(effect::palette);
        if (palette.equals(Palette.LIGHT_COLOR)) {
            String color = request.parameter("color");
            palette = Palette.of(ColorList.rgb(ColorText.color(color.isEmpty() ? "white" : color)));
        }

        PixelCanvas canvas = new PixelCanvas(layout, palette, 0.5f, SEED);
        canvas.setValues(valuesOf(request.parameter("light")));
        canvas.setSecondOfWeek(new WeekClock(engine.catalog().artwork().clock()).secondOfWeek());
        awaitTurn();
        try {
            return frames(effect, canvas, layout);
        } catch (RuntimeException | LinkageError fault) {
            throw new InvalidInputException(Message.of("film-route.effect-threw-tell", Quote.of(fault)), fault);
        } finally {
            drawing.unlock();
        }
    }

    private void awaitTurn() {
        try {
            if (drawing.tryLock(2, TimeUnit.SECONDS)) {
                return;
            }
        } catch (InterruptedException cutOff) {
            Thread.currentThread().interrupt();
        }
        throw Refusal.forNow(503, Message.of("film-route.another-picture-still"), Duration.ofSeconds(2));
    }

    /** A large light has fewer frames, and its pixels share those of the picture, where the brightest wins. */
    private static Response frames(Effect effect, PixelCanvas canvas, Layout layout) {
        int columns = Math.min(layout.width(), layout.height() > 1 ? MOST_SIDE : MOST_SIDE * 8);
        int rows = Math.min(layout.height(), MOST_SIDE);
        int frames = Math.max(1, Math.min(FRAMES, MOST_PIXELS / Math.max(canvas.size(), columns * rows)));
        byte[] film = new byte[frames * columns * rows * 3];
        SoundView heard = new SoundView();
        for (int frame = -Math.min(frames, FRAMES_SKIPPED); frame < frames; frame++) {
            double seconds = (frame + FRAMES_SKIPPED) / FRAMES_A_SECOND;
            canvas.setSound(DemoMusic.at(seconds, heard));
            canvas.draw(effect, seconds);
            for (int pixel = 0; frame >= 0 && pixel < canvas.size(); pixel++) {
                int row = layout.row(pixel) * rows / layout.height();
                int at = 3 * ((frame * rows + row) * columns + layout.column(pixel) * columns / layout.width());
                brighten(film, at, canvas.red(pixel));
                brighten(film, at + 1, canvas.green(pixel));
                brighten(film, at + 2, canvas.blue(pixel));
            }
        }
        return answer(film, columns, rows);
    }

    private static void brighten(byte[] film, int at, float level) {
        film[at] = (byte) Math.max(film[at] & 0xFF, Math.round(255 * level));
    }
}
